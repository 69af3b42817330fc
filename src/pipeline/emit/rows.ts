import type { Kind } from '../../types/from-spec/kinds.js';
import { mapParts, type Condition } from '../condition.js';
import { KINDS, type Row } from '../kinds.js';

/** A kind's code, for the field that is in `local`. */
export function rowFor(kind: Kind, local: string): Row {
  const parts = Object.entries(KINDS[kind]) as [keyof Row, Condition][];
  return {
    ...KINDS[kind],
    ...Object.fromEntries(parts.map(([key, code]) => [key, withLocal(code, local)])),
  };
}

/** `$.value` becomes `local.value`. */
export function withLocal(code: Condition, local: string): Condition {
  return mapParts(code, (part) => part.replaceAll('$', () => local));
}
