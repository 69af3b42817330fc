import type { Form } from './plan.js';

export const MACRO_MODULE = 'err-per-field/macro';
export const TYPES_MODULE = 'err-per-field';

/** The values that the module exports, each with the form that a call of it has. */
export const MACRO_EXPORTS: ReadonlyMap<string, Form> = new Map([
  ['errPerField', 'convert'],
  ['default', 'convert'],
  ['gather', 'gather'],
  ['gatherAsync', 'gatherAsync'],
]);
export const COMPANIONS = ['partition', 'async', 'gather', 'gatherAsync'] as const;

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
  'Wrapper',
];
