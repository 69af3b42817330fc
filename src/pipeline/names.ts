export const MACRO_MODULE = 'err-per-field/macro';
export const TYPES_MODULE = 'err-per-field';

export const MACRO_EXPORTS: readonly string[] = ['errPerField', 'default'];
export const COMPANIONS = ['partition', 'async', 'gather', 'gatherAsync'] as const;

/** Users may import these without the `type` keyword, and a bundler cannot tell. */
export const TYPE_EXPORTS: readonly string[] = [
  'AsyncConverter',
  'Converter',
  'ErrPerField',
  'InferredAsyncConverter',
  'InferredConverter',
  'InferredPartitioner',
  'MaybeError',
  'Partitioner',
  'Result',
  'Wrapper',
];
