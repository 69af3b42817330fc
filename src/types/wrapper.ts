import type { Checked, Declares, Eventually, EventuallyIf } from './checked.js';
import type { ConvertsTo, IfExact, MarksFor, Named } from './exact.js';
import type { InferThen } from './inference.js';
import type { FieldOf, Kind, NoneKind, ResultKind } from './kinds.js';
import type {
  MarkedError,
  MarkedKind,
  MarkedSpec,
  MarksOf,
  MarkThisTypeWithErrPerField,
} from './marks.js';
import type { Misuses, NoMisuses } from './misuse.js';
import type { Listed, SureKeys } from './spec.js';

/** The record that a converter for the marked type `T` takes: its fields may be missing or failed. */
export type Wrapper<T extends MarkThisTypeWithErrPerField<keyof T>> = Wrapped<T>;

// Here and elsewhere, `& {}` makes a hover show the fields instead of the alias.
export type Wrapped<T, M = MarksOf<T>, Any = unknown> = {
  [F in keyof T]: F extends keyof M
    ? FieldOf<MarkedKind<M[F]>, T[F], MarkedError<M[F], Any>, Any>
    : T[F];
} & {};

/**
 * What a converter takes. A call may leave out a field that may be none. `IsCall` is `true` by default,
 * and `Parameters` and `ReturnType` take it for `unknown`, so they go on speaking of the whole wrapper.
 */
export type Input<T, IsAsync, Any, IsCall, M = MarksOf<T>> = IsCall extends true
  ? Whole<T, IsAsync, Any, M> | Optional<Whole<T, IsAsync, Any, M>, MayBeNone<T, M>>
  : Whole<T, IsAsync, Any, M>;

/** Without marks, all that is known is that a field is plain or of some kind. */
type Whole<T, IsAsync, Any, M> = unknown extends M
  ? { [F in keyof T]: EventuallyIf<IsAsync, FieldOf<Kind, T[F], Any, Any>> } & {}
  : IsAsync extends true
    ? Pending<T, MarkedSpec<T, M>, Wrapped<T, M, Any>>
    : Wrapped<T, M, Any>;

type Pending<T, S, W> = {
  [F in keyof T]: F extends keyof S
    ? Eventually<S[F] extends 'settled' ? T[F] : W[F & keyof W]>
    : T[F];
} & {};

/** `W`, unless it has what `Input` lets through. `{} &` lets a literal have more fields. */
export type CheckedWrapper<W, T, S, IsAsync, Any, IsCall, M = MarksFor<T, S>> = InferThen<
  W,
  Any & ConvertsTo<T>,
  {} & IfExact<
    W,
    T,
    S,
    Input<Named<T, S>, IsAsync, Any, IsCall, M>,
    NotMisused<W, T, IsAsync, Any, M>
  >
>;

/** Without marks, any field may be a `settled` one. Under `maybeNone`, `T` says if a promise is right. */
type NotMisused<
  W,
  T,
  IsAsync,
  Any,
  M,
  S = unknown extends M ? Record<keyof T, 'settled'> : MarkedSpec<T, M>,
> = Checked<
  W,
  Misuses<S, W, IsAsync, Listed<S, ResultKind>>,
  Any,
  NoMisuses<S, W, IsAsync, Listed<S, ResultKind>>
> &
  Complete<W, T, M>;

/** A field may be absent, but its name must be in the wrapper's type. */
type Complete<W, T, M> = T extends unknown ? Declares<W, MayBeNone<T, M>> : never;

/** The required fields of `T` that a wrapper may lack. */
type MayBeNone<T, M> = (unknown extends M ? keyof T : Listed<MarkedSpec<T, M>, NoneKind>) &
  SureKeys<T>;

/** Makes these fields optional, in each member of a union. */
export type Optional<T, Fields> = T extends unknown
  ? Flat<
      { [F in keyof T as F extends Fields ? never : F]: T[F] } & {
        [F in keyof T as F extends Fields ? F : never]?: T[F];
      }
    >
  : never;

type Flat<T> = { [F in keyof T]: T[F] } & {};
