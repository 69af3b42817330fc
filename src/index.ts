export type { AsyncConverter, InferredAsyncConverter } from './types/async.js';
export type { Converter, InferredConverter } from './types/converter.js';
export type { Result } from './types/kinds.js';
export type { ErrPerField, MaybeError } from './types/marks.js';
export type { InferredPartitioner, Partitioner } from './types/partition.js';
export type { Wrapper } from './types/wrapper.js';
