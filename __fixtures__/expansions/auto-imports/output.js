
// Nothing here declares `bar2`, `wrapper`, `errors` or `item`.
export const elsewhere = () => [bar2, wrapper, errors, item];

export const toFoo = (wrapper2) => {
  const field1 = wrapper2.bar2;
  const bar3 = wrapper2.bar3;
  let base = Object.getPrototypeOf(wrapper2);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper2)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (field1 == null || bar3?.ok !== true) return { ok: false, error: wrapper2 };
  return { ok: true, value: { ...wrapper2, bar2: field1, bar3: bar3.value } };
};
export const page = (user) => ((fields) => {
  const errors2 = {};
  let failed, waiting;
  let pending = false;
  const unwrap = (key, item2) => {
    if (
      item2 != null &&
      ![item2.isPending, item2.isMutating, item2.fetching].includes(true) &&
      item2.complete !== false &&
      (
        (item2.data !== void 0 && (item2.currentData !== void 0 || !("currentData" in item2))) ||
        item2.status === "success" ||
        (item2.status === "fulfilled" && item2.isSuccess === true)
      ) &&
      (
        "isValidating" in item2 ||
        ("asyncStatus" in item2 && "refetch" in item2) ||
        ("isRefetching" in item2 && !("status" in item2) && item2.data !== null) ||
        (
          item2.error == null &&
          Object.keys(item2.errors ?? 0).length === 0 &&
          ![item2.ok, item2.success, item2.response?.ok].includes(false) &&
          !/^(?:error|fail|[45]\d\d\b)/.test(item2.status)
        ) ||
        (
          item2.errorUpdateCount > 0 &&
          (item2.failureReason === item2.error || item2.fetchStatus !== "idle")
        )
      )
    ) {
      return item2.data;
    }
    const hasFailed =
      item2 != null &&
      ![item2.isPending, item2.isMutating].includes(true) &&
      item2.status !== "loading" &&
      (item2.fetching !== true || item2.operation?.kind !== "query") &&
      (
        item2.error != null ||
        Object.keys(item2.errors ?? 0).length !== 0 ||
        [item2.ok, item2.success, item2.response?.ok].includes(false) ||
        /^(?:error|fail|[45]\d\d\b)/.test(item2.status)
      );
    errors2[key] = hasFailed ? item2.error ?? item2.errors : "pending";
    if (
      !hasFailed &&
      item2 != null &&
      item2.status !== "idle" &&
      (
        (item2.isInitialLoading ?? item2.isLoading ?? item2.isMutating ?? item2.fetchStatus !== "idle") ||
        item2.isPaused === true
      )
    ) {
      pending = true;
    }
    if (hasFailed) failed = failed ?? key;
    else waiting = waiting ?? key;
  };
  const value = { user: unwrap("user", fields.user) };
  const field = failed ?? waiting;
  if (field == null) return { ok: true, value, errors: errors2, pending };
  if (failed == null) pending = true;
  return { ok: false, value, errors: errors2, pending, field, error: errors2[field] };
})({ user });
