import type { InferThen, NoContextualType } from './inference.js';
import type { FieldOf, ResultKind } from './kinds.js';
import type { Checked, Declares, Eventually, Misuses } from './misuse.js';
import type { KindAt, Listed, Plain, WithKeys } from './spec.js';

/** Any wrapper that fits the spec `S`. */
export type WrapperFor<S, Any> = {
  [F in Listed<S, ResultKind>]: NoContextualType<FieldOf<S[F]>, Any>;
} & object;

// Not under `NoContextualType`, or `Promise.resolve({ ok: true, … })` would widen its tag.
export type PendingFor<S, Any> = {
  [F in Listed<S, Exclude<ResultKind, 'settled'>>]: Eventually<FieldOf<S[F], Any, Any, Any>>;
} & object;

/** `W`, unless it has what the shapes let through, such as a forgotten field or `await`. */
export type CheckedAgainst<S, W, IsAsync, Any> = InferThen<
  W,
  Any,
  Checked<W, Misuses<S, W, IsAsync>, Any> & Declares<W, Listed<S>>
>;

/** The plain record that the spec `S` makes of the wrapper `W`. */
export type Unwrapped<W, S> = W extends unknown ? PlainFields<WithKeys<W, Listed<S>>, S> : never;

type PlainFields<W, S> = { [F in keyof W]: Plain<KindAt<S, F>, W[F]> } & {};
