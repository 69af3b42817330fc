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

/** The name of the macro's module, or an import of a function from the module of the types. */
const MAY_USE_MACRO = new RegExp(
  `${MACRO_MODULE}|\\b(?:${FUNCTIONS.join('|')})\\b[\\w$\\s,]*\\}\\s*from\\s*['"]${TYPES_MODULE}['"]`,
);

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
  return code.includes(TYPES_MODULE) && MAY_USE_MACRO.test(code);
}
