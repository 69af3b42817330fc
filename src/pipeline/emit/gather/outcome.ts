import type { Kind } from '../../../types/from-spec/kinds.js';
import { KINDS } from '../../kinds.js';
import type { GatherPlan } from '../../plan.js';

/** What is known of the fields that have one kind. */
export interface Group {
  kind: Kind;
  someHaveFallback: boolean;
  someAreRequired: boolean;
  /** Their keys, unless those are known only at run time. */
  keys: string[] | undefined;
}

export function groupsOf({ kind: only, keys, listed, fallbacks = [] }: GatherPlan): Group[] {
  if (only && !keys) {
    return [{ kind: only, someHaveFallback: fallbacks.length > 0, someAreRequired: true, keys }];
  }
  const optional = new Set(fallbacks);
  return [...new Set(listed.map(({ kind }) => kind))].map((kind) => {
    const own = listed.filter((field) => field.kind === kind).map(({ name }) => name);
    return {
      kind,
      someHaveFallback: own.some((key) => optional.has(key)),
      someAreRequired: own.some((key) => !optional.has(key)),
      keys: own,
    };
  });
}

/**
 * The variables in which `unwrap` notes what it meets, and the result that is made of them.
 * `failed` is the first required field that has failed, and `waiting` the first that is loading or idle.
 */
export function outcome(plan: GatherPlan): { variables: string[]; result: string[] } {
  const isQuery = ({ kind }: { kind: Kind | undefined }): boolean =>
    !!kind && 'failed' in KINDS[kind];
  const required = groupsOf(plan).filter((group) => group.someAreRequired);
  const hasPending = [plan, ...plan.listed].some(isQuery);

  const variables = hasPending ? ['let pending = false;'] : [];
  const common = hasPending ? 'value, errors, pending' : 'value, errors';
  const success = `return { ok: true, ${common} };`;
  if (required.length === 0) return { variables, result: [success] };

  if (!required.some(isQuery)) {
    return {
      variables: ['let failed;', ...variables],
      result: [
        `if (failed == null) ${success}`,
        `return { ok: false, ${common}, field: failed, error: errors[failed] };`,
      ],
    };
  }
  return {
    variables: ['let failed, waiting;', ...variables],
    result: [
      'const field = failed ?? waiting;',
      `if (field == null) ${success}`,
      // An idle field makes the call pending only if no required field has failed.
      'if (failed == null) pending = true;',
      `return { ok: false, ${common}, field, error: errors[field] };`,
    ],
  };
}
