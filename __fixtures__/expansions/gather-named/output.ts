
export const page = (user: unknown, cart: unknown, news: unknown, tips: unknown) =>
  ((fields, fallbacks) => {
    const errors = {};
    let failed, waiting;
    let pending = false;
    const unwrapRtkQuery = (key, item) => {
      if (
        (
          item?.currentData !== void 0 ||
          item?.fulfilledTimeStamp != null ||
          (item?.status === "fulfilled" && item.isSuccess === true)
        ) &&
        item.error == null
      ) {
        return "currentData" in item ? item.currentData : item.data;
      }
      const hasFailed = item?.error != null && item.isFetching !== true;
      errors[key] = hasFailed ? item.error : "pending";
      if (!hasFailed && item != null && (item.isFetching ?? item.isLoading) !== false) {
        pending = true;
      }
      if (hasFailed) failed = failed ?? key;
      else waiting = waiting ?? key;
    };
    const unwrapApollo = (key, item) => {
      if (item?.dataState === "complete" && item.error == null) return item.data;
      const hasFailed = item?.error != null;
      errors[key] = hasFailed ? item.error : "pending";
      if (
        !hasFailed &&
        item != null &&
        item.loading !== false &&
        item.networkStatus !== 7 &&
        item.complete !== false
      ) {
        pending = true;
      }
      if (hasFailed) failed = failed ?? key;
      else waiting = waiting ?? key;
    };
    const unwrapUrql = (key, item) => {
      if (
        item?.fetching === false &&
        item.data != null &&
        item.error == null &&
        (item.hasNext !== true || item.operation?.kind === "subscription")
      ) {
        return item.data;
      }
      const hasFailed =
        item?.error != null &&
        (item.fetching === false || (item.hasNext === false && item.operation?.kind !== "query"));
      errors[key] = hasFailed ? item.error : "pending";
      if (!hasFailed && item != null && (item.fetching !== false || item.hasNext === true)) {
        pending = true;
      }
      if (hasFailed) failed = failed ?? key;
      else waiting = waiting ?? key;
    };
    const unwrapVueQuery = (key, item) => {
      if (
        item?.status?.value === "success" &&
        (
          item.data?.value !== void 0 ||
          (item.fetchStatus ?? item.asyncStatus ?? item.mutate) != null
        )
      ) {
        return item.data?.value;
      }
      const hasFailed = item?.status?.value === "error";
      errors[key] = hasFailed ? item.error?.value : "pending";
      if (
        !hasFailed &&
        item != null &&
        (item.fetchStatus ?? item.asyncStatus)?.value !== "idle" &&
        (item.status?.value ?? "pending") === "pending"
      ) {
        pending = true;
      }
      return fallbacks[key];
    };
    const value = {
      user: unwrapRtkQuery("user", fields.user),
      cart: unwrapApollo("cart", fields.cart),
      news: unwrapUrql("news", fields.news),
      tips: unwrapVueQuery("tips", fields.tips),
    };
    const field = failed ?? waiting;
    if (field == null) return { ok: true, value, errors, pending };
    if (failed == null) pending = true;
    return { ok: false, value, errors, pending, field, error: errors[field] };
  })(
    { user, cart, news, tips },
    { tips: [] },
  );

export const load = (posts: Promise<string[]>) => (async (fields) => {
  const items = await Promise.allSettled([fields[0]]);
  const errors = [];
  let failed;
  const unwrap = (key, item) => {
    if (item.status === "fulfilled") return item.value;
    errors[key] = item.reason;
    failed = failed ?? key;
  };
  const value = [unwrap(0, items[0])];
  if (failed == null) return { ok: true, value, errors };
  return { ok: false, value, errors, field: failed, error: errors[failed] };
})([posts]);
