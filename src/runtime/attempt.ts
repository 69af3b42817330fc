import type { Result } from '../types/from-spec/kinds.js';

export function attempt(run: () => unknown): Result<unknown, unknown> {
  if (typeof run !== 'function') {
    throw new TypeError('attempt takes a function, as in attempt(() => ...).');
  }
  try {
    return { ok: true, value: run() };
  } catch (error) {
    return { ok: false, error };
  }
}
