import type { Form } from './plan.js';

export const MACRO_MODULE = 'err-per-field/macro';
export const TYPES_MODULE = 'err-per-field';

/** The forms that give a result at once, where the others give a converter. */
const DIRECT_FORMS = [
  'gather',
  'gatherAsync',
  'useGather',
  'sift',
  'siftAsync',
  'attempt',
] as const;
/** The members of `errPerField` that the module does not also export. */
export const ONLY_MEMBERS = ['partition', 'async'] as const;
export const MEMBERS = [...ONLY_MEMBERS, ...DIRECT_FORMS] as const;

/** The values that the module exports, each with the form that a call of it has. */
export const MACRO_EXPORTS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ['errPerField', 'convert'],
  ['default', 'convert'],
  ...DIRECT_FORMS.map((form) => [form, form] as const),
]);

export const FUNCTIONS: readonly string[] = ['errPerField', ...DIRECT_FORMS];

// The names are tested apart, since one pattern for both would scan the same text again for each.
const FROM_TYPES_MODULE = new RegExp(`\\{[^{}]*\\}\\s*from\\s*['"]${TYPES_MODULE}['"]`, 'g');
const FUNCTION_NAME = new RegExp(`\\b(?:${FUNCTIONS.join('|')})\\b`);

/** Users may import these without the `type` keyword, and a bundler cannot tell. */
export const TYPE_EXPORTS: readonly string[] = [
  'AsyncConverter',
  'Converter',
  'ErrPerField',
  'Gathered',
  'InferredAsyncConverter',
  'InferredConverter',
  'InferredPartitioner',
  'Kind',
  'MaybeError',
  'Partitioner',
  'Result',
  'Sifted',
  'Wrapper',
];

export function isDirect(form: Form): form is (typeof DIRECT_FORMS)[number] {
  return DIRECT_FORMS.some((direct) => direct === form);
}

/** A file for which this is false is left alone without being parsed. Most fail the first, cheap test. */
export function mayUseMacro(code: string): boolean {
  if (!code.includes(TYPES_MODULE)) return false;
  return code.includes(MACRO_MODULE) || FUNCTION_NAME.test(String(code.match(FROM_TYPES_MODULE)));
}
