// Fields that are awaited.
import type { FieldOf, Kind } from './kinds.js';

/** Looser than `PromiseLike`, which neverthrow's `ResultAsync` does not always satisfy. */
export interface Thenable<T> {
  then(onFulfilled: (value: T) => unknown): unknown;
}
export type Eventually<T> = T | Thenable<T>;
export type EventuallyIf<IsAsync, T> = IsAsync extends true ? Eventually<T> : T;

/**
 * What a field becomes when it is awaited under a kind. One with no kind is not awaited.
 *
 * @example Arrived<'maybeNone', Promise<1 | null>> // => 1 | null
 * @example Arrived<'settled', Promise<1>>
 * // => { status: 'fulfilled'; value: 1 } | { status: 'rejected'; reason: unknown }
 * @example Arrived<undefined, Promise<1>> // => Promise<1>
 */
export type Arrived<FieldKind, Field> = FieldKind extends 'settled'
  ? FieldOf<FieldKind, Awaited<Field>>
  : FieldKind extends Kind
    ? Awaited<Field>
    : Field;
