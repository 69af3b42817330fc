import type { Result } from '../types/from-spec/kinds.js';

export function attempt(run: () => unknown): Result<unknown, unknown> {
  try {
    return { ok: true, value: run() };
  } catch (error) {
    return { ok: false, error };
  }
}
