import type { Checked, Declares, Eventually } from './checked.js';
import type { InferThen, NoContextualType } from './inference.js';
import type { FieldOf, ResultKind } from './kinds.js';
import type { InFields, NoMisuses } from './misuse.js';
import type { KindAt, Listed, Plain, WithKeys } from './spec.js';

declare const spec: unique symbol;

/** Lets an annotation be compared with the spec. One that names no key takes any. */
export interface HasSpec<S> {
  readonly [spec]?: [Listed<S>] extends [never] ? unknown : [kinds: S, keys: keyof S];
}

/** A call may pass any object, so that a mistake gets our message. `wrapper.ts` explains `IsCall`. */
export type AnyWrapper<S, IsAsync, Any, IsCall> = IsCall extends true
  ? object | WrapperFor<S, IsAsync, Any>
  : WrapperFor<S, IsAsync, Any>;

// A promise is not under `NoContextualType`, or `Promise.resolve({ ok: true, … })` would widen its tag.
type WrapperFor<S, IsAsync, Any> = IsAsync extends true
  ? {
      [F in Listed<S, Exclude<ResultKind, 'settled'>>]: Eventually<FieldOf<S[F], Any, Any, Any>>;
    } & object
  : { [F in Listed<S, ResultKind>]: NoContextualType<FieldOf<S[F]>, Any> } & object;

/** `W`, if it fits the spec and declares every listed field. `{} &` lets a literal have more. */
export type CheckedAgainst<S, W, IsAsync, Any, Shape = WrapperFor<S, IsAsync, Any>> = InferThen<
  W,
  Any,
  {} & Checked<
    [W] extends [Shape] ? W & Declares<W, Listed<S>> : Shape,
    InFields<S, W, IsAsync, Listed<S>>,
    Any,
    NoMisuses<S, W, IsAsync, Listed<S>>
  >
>;

/** The plain record that the spec `S` makes of the wrapper `W`. */
export type Unwrapped<W, S> = W extends unknown ? PlainFields<WithKeys<W, Listed<S>>, S> : never;

type PlainFields<W, S> = { [F in keyof W]: Plain<KindAt<S, F>, W[F]> } & {};
