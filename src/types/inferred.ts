import type { Checked, Declares, Eventually } from './checked.js';
import type { InferThen, NoContextualType } from './inference.js';
import type { FieldOf, ResultKind } from './kinds.js';
import type { InFields } from './misuse.js';
import type { KindAt, Listed, Plain, WithKeys } from './spec.js';

/** Any wrapper that fits the spec `S`. A call may pass any object, so that a mistake gets our message. */
export type WrapperFor<S, IsAsync, Any, IsCall = false> =
  | (IsCall extends true ? object : never)
  | ((IsAsync extends true ? Promises<S, Any> : Results<S, Any>) & object);

type Results<S, Any> = { [F in Listed<S, ResultKind>]: NoContextualType<FieldOf<S[F]>, Any> };

// Not under `NoContextualType`, or `Promise.resolve({ ok: true, … })` would widen its tag.
type Promises<S, Any> = {
  [F in Listed<S, Exclude<ResultKind, 'settled'>>]: Eventually<FieldOf<S[F], Any, Any, Any>>;
};

/** `W`, if it fits the spec and declares every listed field. */
export type CheckedAgainst<S, W, IsAsync, Any, Shape = WrapperFor<S, IsAsync, Any>> = InferThen<
  W,
  Any,
  Checked<
    [W] extends [Shape] ? W & Declares<W, Listed<S>> : Shape,
    InFields<S, W, IsAsync, Listed<S>>,
    Any
  >
>;

/** The plain record that the spec `S` makes of the wrapper `W`. */
export type Unwrapped<W, S> = W extends unknown ? PlainFields<WithKeys<W, Listed<S>>, S> : never;

type PlainFields<W, S> = { [F in keyof W]: Plain<KindAt<S, F>, W[F]> } & {};
