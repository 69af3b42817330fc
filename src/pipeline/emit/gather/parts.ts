// What the unrolled code and the loop of `gather` have in common.
import { KINDS, type Row } from '../../kinds.js';
import type { GatherPlan } from '../../plan.js';
import { ifElse } from '../layout.js';

/** Where a key is noted: `field` for the first that failed, `waiting` for the first loading or idle. */
export type Blame = 'field' | 'waiting';

/** Tells the states of a field that is not good apart, with one test of each. */
export function byState(
  { error, failed, idle }: Row,
  report: (error: string, blame: Blame) => string[],
): string[] {
  if (!failed) return report(error, 'field');
  const waits = [...report('"pending"', 'waiting'), `if (!(${idle})) pending = true;`];
  return [ifElse(failed, report(error, 'field'), waits)];
}

export function noteKey(blame: Blame, key: string, isFirst = false): string {
  // React Compiler skips a component that has `??=`.
  return `${blame} = ${isFirst ? '' : `${blame} ?? `}${key};`;
}

/** The variables that the fields fill, and the result made of them. `required` have no fallback. */
export function outcome(
  { kind, listed }: GatherPlan,
  required: Row[],
): { start: string[]; end: string[] } {
  const kinds = kind ? [kind] : listed.map((field) => field.kind);
  const hasPending = kinds.some((each) => KINDS[each].idle);
  const mayWait = required.some(({ idle }) => idle);

  const pending = hasPending ? ['let pending = false;'] : [];
  const keys = `value, errors${hasPending ? ', pending' : ''}`;
  const success = `return { ok: true, ${keys} };`;
  if (required.length === 0) return { start: pending, end: [success] };

  // An idle field makes the call pending only if it gets the blame.
  const blameWaiting = ifElse(
    'field == null && waiting != null',
    ['field = waiting;', 'pending = true;'],
    [],
  );
  return {
    start: [...pending, mayWait ? 'let field, waiting;' : 'let field;'],
    end: [
      ...(mayWait ? [blameWaiting] : []),
      `if (field == null) ${success}`,
      `return { ok: false, ${keys}, field, error: errors[field] };`,
    ],
  };
}
