'use client';

// This runs before the function below it has been reached.
export const early = Profile({ user: { status: 'success', data: 'Ada' } });

export function Profile({ user, tips }) {
  const { ok, value } = useGatherInProfile({ user, tips }, { tips: [] });
  return ok ? value : null;
}

function useGatherInProfile(fields, fallbacks) {
  const errors = {};
  let failed, waiting;
  let pending = false;
  const unwrap = (key, item) => {
    if (item?.status === "success") return item.data;
    const hasFailed = item?.status === "error";
    errors[key] = hasFailed ? item.error : "pending";
    if (
      !hasFailed &&
      item != null &&
      item.status !== "idle" &&
      ((item.isInitialLoading ?? item.fetchStatus !== "idle") || item.isPaused === true)
    ) {
      pending = true;
    }
    if (key in fallbacks) return fallbacks[key];
    if (hasFailed) failed = failed ?? key;
    else waiting = waiting ?? key;
  };
  const value = { user: unwrap("user", fields.user), tips: unwrap("tips", fields.tips) };
  const field = failed ?? waiting;
  if (field == null) return { ok: true, value, errors, pending };
  if (failed == null) pending = true;
  return { ok: false, value, errors, pending, field, error: errors[field] };
}

const useGather2 = 'taken';
export const usePage = (team, members) =>
  useGatherInUsePage({ team, members, useGather2 })

function useGatherInUsePage(fields) {
  const errors = {};
  let failed, waiting;
  let pending = false;
  const unwrapQuery = (key, item) => {
    if (item?.status === "success") return item.data;
    const hasFailed = item?.status === "error";
    errors[key] = hasFailed ? item.error : "pending";
    if (
      !hasFailed &&
      item != null &&
      item.status !== "idle" &&
      ((item.isInitialLoading ?? item.fetchStatus !== "idle") || item.isPaused === true)
    ) {
      pending = true;
    }
    if (hasFailed) failed = failed ?? key;
    else waiting = waiting ?? key;
  };
  const unwrapGathered = (key, item) => {
    if (item?.ok === true) return item.value;
    const hasFailed = item?.ok === false && (item.pending !== true || item.error !== "pending");
    errors[key] = hasFailed ? item.error : "pending";
    if (hasFailed) failed = failed ?? key;
    else waiting = waiting ?? key;
  };
  const value = {
    team: unwrapQuery("team", fields.team),
    members: unwrapGathered("members", fields.members),
    useGather2: fields.useGather2,
  };
  const field = failed ?? waiting;
  if (field == null) return { ok: true, value, errors, pending };
  if (failed == null) pending = true;
  return { ok: false, value, errors, pending, field, error: errors[field] };
}
// The end.
