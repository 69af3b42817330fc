import type { ConvertsTo, IfExact, MarksFor, Named } from './exact.js';
import type { InferThen } from './inference.js';
import type { FieldOf, Kind, NoneKind, UntaggedKind } from './kinds.js';
import type {
  MarkedError,
  MarkedKind,
  MarkedSpec,
  MarksOf,
  MarkThisTypeWithErrPerField,
} from './marks.js';
import type { Checked, Declares, Misuses } from './misuse.js';
import type { Listed, SureKeys } from './spec.js';

/** The record that a converter for the marked type `T` takes: its fields may be missing or failed. */
export type Wrapper<T extends MarkThisTypeWithErrPerField<keyof T>> = Wrapped<T>;

// Here and elsewhere, `& {}` makes a hover show the fields instead of the alias.
export type Wrapped<T, M = MarksOf<T>, Any = unknown> = {
  [F in keyof T]: F extends keyof M
    ? FieldOf<MarkedKind<M[F]>, T[F], MarkedError<M[F], Any>, Any>
    : T[F];
} & {};

/** What a converter takes. Without marks, all that is known is that a field is plain or of some kind. */
export type Input<T, Any, IsCall, M = MarksOf<T>> = AllowAbsent<
  unknown extends M ? { [F in keyof T]: FieldOf<Kind, T[F], Any, Any> } & {} : Wrapped<T, M, Any>,
  MayBeNone<T, M>,
  IsCall
>;

/**
 * A call may leave out a field that may be none. `IsCall` is `true` by default, and `Parameters`
 * and `ReturnType` take it for `unknown`, so they go on speaking of the whole wrapper.
 */
export type AllowAbsent<W, Fields, IsCall> = IsCall extends true ? W | Optional<W, Fields> : W;

/** `W`, unless it has what `Input` lets through. Under `maybeNone`, `T` says if a promise is right. */
export type CheckedWrapper<W, T, S, Any, IsCall, M = MarksFor<T, S>> = InferThen<
  W,
  Any & ConvertsTo<T>,
  IfExact<
    W,
    T,
    S,
    Input<Named<T, S>, Any, IsCall, M>,
    Checked<W, Misuses<MarkedSpec<T, M>, W, false, Listed<MarkedSpec<T, M>, UntaggedKind>>, Any> &
      Complete<W, T, M>
  >
>;

/** A field may be absent, but its name must be in the wrapper's type. */
export type Complete<W, T, M> = T extends unknown ? Declares<W, MayBeNone<T, M>> : never;

/** The required fields of `T` that a wrapper may lack. */
export type MayBeNone<T, M> = (unknown extends M ? keyof T : Listed<MarkedSpec<T, M>, NoneKind>) &
  SureKeys<T>;

/** Makes these fields optional, in each member of a union. */
export type Optional<T, Fields> = T extends unknown
  ? Flat<
      { [F in keyof T as F extends Fields ? never : F]: T[F] } & {
        [F in keyof T as F extends Fields ? F : never]?: T[F];
      }
    >
  : never;

export type Flat<T> = { [F in keyof T]: T[F] } & {};
