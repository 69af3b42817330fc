'use client';
import { useGather } from 'err-per-field/macro';

// This runs before the function below it has been reached.
export const early = Profile({ user: { status: 'success', data: 'Ada' } });

export function Profile({ user, tips }) {
  const { ok, value } = useGather('query', { user, tips }, { tips: [] });
  return ok ? value : null;
}

const useGather2 = 'taken';
export const usePage = (team, members) =>
  useGather({ team: 'query', members: 'gathered' }, { team, members, useGather2 })
// The end.
