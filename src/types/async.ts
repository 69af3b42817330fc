import type { ConvertsTo, IfExact, KnownMarks, MarksFor, Named } from './exact.js';
import type { InferThen } from './inference.js';
import type { CheckedAgainst, Unwrapped } from './inferred.js';
import type { FieldOf, Kind, NoneKind, Result } from './kinds.js';
import type { MarkedSpec, MarksOf } from './marks.js';
import type { Checked, Eventually, Misuses } from './misuse.js';
import type { AllArrived, Listed } from './spec.js';
import type { AllowAbsent, Complete, MayBeNone, Wrapped } from './wrapper.js';

/** What `errPerField.async<T>(…)` gives. */
export type AsyncConverter<T> = AsyncConverter.For<T, unknown>;

export declare namespace AsyncConverter {
  interface For<T, Spec> {
    /**
     * Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields.
     *
     * @param pending The record, in which each listed field may be a promise.
     */
    <P extends PendingInput<T, Any, IsCall>, Any = unknown, IsCall = true>(
      pending: CheckedPending<P, T, Spec, Any, IsCall>,
    ): Promise<Result<T, Arrived<T, Spec, P>>>;
  }
}

/** What `errPerField.async(spec)` gives. */
export interface InferredAsyncConverter<Spec> {
  /**
   * Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields.
   *
   * @param pending A record, in which each listed field may be a promise.
   */
  <P extends PendingFor<Spec, Any>, Any = unknown>(
    pending: CheckedAgainst<Spec, P, true, Any>,
  ): Promise<Result<Unwrapped<AllArrived<Spec, P>, Spec>, AllArrived<Spec, P>>>;
}

type PendingInput<T, Any, IsCall, M = MarksOf<T>> = AllowAbsent<
  unknown extends M
    ? { [F in keyof T]: Eventually<FieldOf<Kind, T[F], Any, Any>> } & {}
    : Pending<T, M, Any>,
  MayBeNone<T, M>,
  IsCall
>;

/** Without marks, any field may be a `settled` one. */
type CheckedPending<P, T, S, Any, IsCall, M = MarksFor<T, S>> = InferThen<
  P,
  Any & ConvertsTo<T>,
  IfExact<
    P,
    T,
    S,
    PendingInput<Named<T, S>, Any, IsCall, M>,
    Checked<
      P,
      Misuses<unknown extends M ? Record<keyof T, 'settled'> : MarkedSpec<T, M>, P, true>,
      Any
    > &
      Complete<P, T, M>
  >
>;

type Pending<T, M, Any, S = MarkedSpec<T, M>, W = Wrapped<T, M, Any>> = {
  [F in keyof T]: F extends keyof S
    ? Eventually<S[F] extends 'settled' ? T[F] : W[F & keyof W]>
    : T[F];
} & {};

type Arrived<T, S, P, M = KnownMarks<T, S, P>> = unknown extends M
  ? LooselyArrived<T, P>
  : ArrivedAs<Named<T, S>, P, M>;

/** `Wrapper<T>`, except that a library's result keeps its own type, and so its methods. */
type ArrivedAs<T, P, M, S = MarkedSpec<T, M>, W = Wrapped<T, M>> = {
  [F in keyof W]: F extends keyof S & keyof P
    ? S[F] extends 'settled' | NoneKind
      ? W[F]
      : Awaited<P[F]>
    : W[F];
} & {};

/** Without marks, a field that held a promise may have been awaited or settled. */
type LooselyArrived<T, P> = {
  [F in keyof P]: [P[F]] extends [T[F & keyof T] | Awaited<P[F]>]
    ? P[F]
    : Awaited<P[F]> | FieldOf<'settled', T[F & keyof T]>;
} & {};

// Not under `NoContextualType`, or `Promise.resolve({ ok: true, … })` would widen its tag.
type PendingFor<S, Any> = {
  [F in Exclude<Listed<S>, Listed<S, NoneKind | 'settled'>>]: Eventually<
    FieldOf<S[F], Any, Any, Any>
  >;
} & object;
