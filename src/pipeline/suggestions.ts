// What to suggest for a name that does not exist.
import { closest, distance } from 'fastest-levenshtein';
import type { Kind } from '../types/from-spec/kinds.js';
import { KINDS } from './kinds.js';
import { fieldLabel } from './mistake.js';
import { ONLY_MEMBERS } from './public-names.js';

export const HOW_TO_MAKE_A_RESULT =
  'A Result is a plain object: write { ok: true, value } or { ok: false, error }. ' +
  'To make one of a function that may throw, call attempt(() => …).';

/** What other libraries call the functions that make a result, as `simplified` spells them. */
const RESULT_MAKERS =
  /^(?:ok|err|error|success|succeed|fail|failure|left|right|try\w*|safe\w*|from(?:throwable|promise)|result(?:async|of))$/;

/** The words that people guess for a kind, as `simplified` spells them, and what that kind takes. */
const GUESSES: [kind: Kind, takes: string, guesses: RegExp][] = [
  [
    'maybeNone',
    'a value that may be null or undefined',
    /^(?:opti\w*|maybe|required|(?:maybe|or)?(?:null\w*|nil|none|undefined|missing|absent))$/,
  ],
  [
    'maybeError',
    'a Result, { ok: true, value } or { ok: false, error }',
    /^(?:fallible|attempt|try\w*|(?:maybe|may|or)?(?:results?|ok|err|errors?|fail\w*|throw\w*))$/,
  ],
  ['maybeEmpty', "a value that may be null, undefined, '' or NaN", /^(?:non|not)?(?:empty|blank)$/],
  [
    'settled',
    'a result of Promise.allSettled, or a promise in a call that awaits',
    /^(?:(?:maybe)?promise\w*|async|await\w*|allsettled)$/,
  ],
  ['queryData', 'a query of TanStack Query or SWR', /^(?:tanstack\w*|(?:react|use)query|trpc)$/],
  ['dataError', 'an answer with data and error', /^(?:supabase|openapi\w*)$/],
  ['zod', "the result of zod's safeParse", /^safeparse\w*$/],
  ['standardSchema', 'the result of a Standard Schema', /^(?:valibot|arktype)$/],
];

/** The choice that `wrong` is a misspelling of: at most a third of its letters may differ. */
function misspelt(wrong: string, choices: readonly string[]): string | undefined {
  if (choices.length === 0) return undefined;
  const [word, words] = [simplified(wrong), choices.map(simplified)];
  const best = closest(word, words);
  // Two letters that are swapped count as two changes.
  const isShuffled = [...word].toSorted().join() === [...best].toSorted().join();
  const allowed = Math.max(Math.floor(word.length / 3), isShuffled ? 2 : 0);
  return distance(word, best) <= allowed ? choices[words.indexOf(best)] : undefined;
}

/** `maybe_error` and `MaybeError` both become `maybeerror`. */
function simplified(name: string): string {
  return name.toLowerCase().replaceAll(/[\s_-]/g, '');
}

const didYouMean = (choice: string): string => `Did you mean '${choice}'?`;

export function suggestKind(wrong: string): string {
  // The guesses come first, since 'optional' is close to 'option', which refuses every plain value.
  const guess = GUESSES.find(([, , guesses]) => guesses.test(simplified(wrong)));
  const close = misspelt(wrong, Object.keys(KINDS));
  const [kind, takes] = guess ?? (close === 'option' ? GUESSES[0] : undefined) ?? [];
  if (!kind) {
    return close
      ? didYouMean(close)
      : "Use 'maybeNone' for a value that may be null or undefined, or 'maybeError' for a Result. " +
          'docs/kinds.md has the others.';
  }
  const orOption = close === 'option' ? " 'option' is for the Option of fp-ts or Effect." : '';
  return `${didYouMean(kind)} It takes ${takes}.${orOption}`;
}

/** `otherwise` is the advice for a name that is close to no other, and makes no result. */
export function suggestExport(wrong: string, names: readonly string[], otherwise: string): string {
  if (RESULT_MAKERS.test(simplified(wrong))) return HOW_TO_MAKE_A_RESULT;
  const choice = misspelt(wrong, names);
  if (!choice) return otherwise;
  return ONLY_MEMBERS.some((member) => member === choice)
    ? `Import errPerField, and call errPerField.${choice}(…).`
    : didYouMean(choice);
}

const FIELDS_SHOWN = 10;

/** `fields` must not be empty. */
export function suggestField(wrong: string, fields: readonly string[]): string {
  const shown = fields.slice(0, FIELDS_SHOWN).map(fieldLabel).join(', ');
  const more = fields.length > FIELDS_SHOWN ? ` and ${fields.length - FIELDS_SHOWN} more` : '';
  const choice = misspelt(wrong, fields);
  return choice === undefined ? `Use one of: ${shown}${more}.` : didYouMean(choice);
}
