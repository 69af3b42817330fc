
// Nothing here declares `bar2`, `wrapper`, `errors` or `item`.
export const elsewhere = () => [bar2, wrapper, errors, item];

export const toFoo = (wrapper2) => {
  const field1 = wrapper2.bar2;
  const bar3 = wrapper2.bar3;
  if (field1 == null || bar3?.ok !== true) return { ok: false, error: wrapper2 };
  return { ok: true, value: { ...wrapper2, bar2: field1, bar3: bar3.value } };
};
export const page = (user) => ((fields) => {
  const errors2 = {};
  let failed, waiting;
  let pending = false;
  const unwrap = (key, item2) => {
    if (
      item2?.isPending !== true &&
      (item2?.data !== void 0 || item2?.status === "success") &&
      (
        (
          item2.errorUpdateCount !== 0 &&
          item2.isMutating == null &&
          (item2.data !== null || item2.isPending == null || item2.status != null)
        ) ||
        item2.error == null
      )
    ) {
      return item2.data;
    }
    const hasFailed =
      item2?.isPending !== true &&
      item2?.status !== "loading" &&
      (item2?.error != null || item2?.status === "error");
    errors2[key] = hasFailed ? item2.error : "pending";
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
