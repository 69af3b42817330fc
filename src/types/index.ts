export type { AsyncConverter, InferredAsyncConverter } from './async.js';
export type { Converter, InferredConverter } from './converter.js';
export type { Gathered } from './gathered.js';
export type { Kind, Result } from './kinds.js';
export type { ErrPerField, MaybeError } from './marks.js';
export type { InferredPartitioner, Partitioner } from './partition.js';
export type { Sifted } from './sifted.js';
export type { Wrapper } from './wrapper.js';
