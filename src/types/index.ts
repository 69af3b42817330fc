// The public types. The folders beside this file hold:
//
// - `signatures`: the calls that users make, and in `arguments`, what each accepts.
// - `from-spec`: what a kind or a spec makes of a field, a record or a list.
// - `inference`: the tools that steer TypeScript's inference and its error messages.
//
// A comment of the form `Helper<Input> // => Output` is an example, which a test compiles.
export type { Gathered } from './from-spec/gathered.js';
export type { Kind, Result } from './from-spec/kinds.js';
export type { ErrPerField, MaybeError } from './from-spec/marks.js';
export type { Sifted } from './from-spec/sifted.js';
export type { Wrapper } from './from-spec/wrapper.js';
export type { AsyncConverter, InferredAsyncConverter } from './signatures/async.js';
export type { Converter, InferredConverter } from './signatures/converter.js';
export type { InferredPartitioner, Partitioner } from './signatures/partition.js';
