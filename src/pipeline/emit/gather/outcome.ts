import type { Kind } from '../../../types/kinds.js';
import { KINDS } from '../../kinds.js';
import type { GatherPlan } from '../../plan.js';
import { entry } from '../keys.js';
import { objectLiteral } from '../layout.js';
import type { Names } from '../names.js';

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
export function outcome(plan: GatherPlan, names: Names): { variables: string[]; result: string[] } {
  const { value, errors, pending, field } = names.own('value', 'errors', 'pending', 'field');
  const { failed, waiting } = names.own('failed', 'waiting');
  const isQuery = ({ kind }: { kind: Kind | undefined }): boolean =>
    !!kind && 'failed' in KINDS[kind];
  const required = groupsOf(plan).filter((group) => group.someAreRequired);
  const hasPending = [plan, ...plan.listed].some(isQuery);

  const variables = hasPending ? [`let ${pending} = false;`] : [];
  const common = [entry('value', value), entry('errors', errors)];
  if (hasPending) common.push(entry('pending', pending));
  const success = `return ${objectLiteral(['ok: true', ...common])};`;
  if (required.length === 0) return { variables, result: [success] };

  const verdict = (key: string, ...beforeFailure: string[]): string[] => [
    `if (${key} == null) ${success}`,
    ...beforeFailure,
    `return ${objectLiteral(['ok: false', ...common, entry('field', key), `error: ${errors}[${key}]`])};`,
  ];
  if (!required.some(isQuery)) {
    return { variables: [`let ${failed};`, ...variables], result: verdict(failed) };
  }
  return {
    variables: [`let ${failed}, ${waiting};`, ...variables],
    result: [
      `const ${field} = ${failed} ?? ${waiting};`,
      // An idle field makes the call pending only if it gets the blame.
      ...verdict(field, `if (${failed} == null) ${pending} = true;`),
    ],
  };
}
