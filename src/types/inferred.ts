import type { FieldOf, ValueOf } from './kinds.js';

/** Any wrapper that fits the spec `S`. Only a `maybeNone` field may be absent. */
export type Fitting<S> = {
  [F in keyof S as S[F] extends 'maybeNone' ? never : F]: FieldOf<S[F]>;
} & object;

/** The plain record that the spec `S` makes of the wrapper `W`. */
export type Unwrapped<W, S> = W extends unknown ? UnwrappedMember<W, S> : never;

// `Keys` keeps the modifiers of `W`, but makes the listed fields required.
type UnwrappedMember<W, S, Keys = W & { readonly [F in keyof S]: unknown }> = {
  [F in keyof Keys]: F extends keyof S ? ValueOf<S[F], W[F & keyof W]> : W[F & keyof W];
} & {};

/**
 * Anything fits `maybeNone`, so a forgotten field or `await` needs a check of its own.
 * `Then` is inferred only from a real promise, which lets a field of a generic type pass.
 */
export type CheckNullable<W, S, Then> = {
  [F in Exclude<NullableIn<S>, keyof W>]: unknown;
} & ([Then] extends [never]
  ? unknown
  : { [F in NullableIn<S>]?: AwaitFirst<W[F & keyof W], Then> });

type NullableIn<S> = { [F in keyof S]: S[F] extends 'maybeNone' ? F : never }[keyof S];

type AwaitFirst<V, Then> = [Extract<V, Thenable<unknown>>] extends [never]
  ? unknown
  : Thenable<Then> & AwaitThisFieldOrUseAsync;

interface AwaitThisFieldOrUseAsync {
  awaited: true;
}

/** Looser than `PromiseLike`, which neverthrow's `ResultAsync` does not always satisfy. */
export interface Thenable<T> {
  then(onFulfilled: (value: T) => unknown): unknown;
}
