import type { MarksFor, Named, Unnamed } from './checked.js';
import type { Unwrapped } from './inferred.js';
import type { FieldOf, Kind, NoneKind, Result } from './kinds.js';
import type { IfMarked, MarkedSpec, MarksOf } from './marks.js';
import type { Declares, Eventually, NoRefs, NotSettled } from './misuse.js';
import type { AllArrived, Listed } from './spec.js';
import type { AllowAbsent, MayBeNone, Wrapped, WrapperChecks } from './wrapper.js';

/** What `errPerField.async<T>(…)` gives. */
export type AsyncConverter<T> = AsyncConverterFor<T, unknown>;

export interface AsyncConverterFor<T, S> {
  /** Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields. */
  <
    P extends PendingInput<Named<T, S>, Any, IsCall, MarksFor<T, S>> & Unnamed<P, T, S>,
    SettledSign = never,
    Any = unknown,
    IsCall = true,
    RefSign = never,
  >(
    pending: P & PendingChecks<P, T, SettledSign, RefSign, MarksFor<T, S>>,
  ): Promise<Result<T, Arrived<T, S, P>>>;
}

/** What `errPerField.async(spec)` gives. */
export interface InferredAsyncConverter<S> {
  /** Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields. */
  <P extends PendingFitting<S, Any>, SettledSign = never, Any = unknown, RefSign = never>(
    pending: P &
      Declares<P, Listed<S>> &
      NotSettled<P, Listed<S, 'settled'>, SettledSign> &
      NoRefs<P, S, RefSign>,
  ): Promise<Result<Unwrapped<AllArrived<S, P>, S>, AllArrived<S, P>>>;
}

type PendingInput<T, Any, IsCall, M> = AllowAbsent<
  unknown extends M
    ? { [F in keyof T]: Eventually<FieldOf<Kind, T[F], Any, Any>> } & {}
    : Pending<T, M, Any>,
  MayBeNone<T, M>,
  IsCall
>;

type PendingChecks<P, T, SettledSign, RefSign, M> = WrapperChecks<P, T, RefSign, M> &
  NotSettled<P, unknown extends M ? keyof T : Listed<MarkedSpec<T, M>, 'settled'>, SettledSign>;

type Pending<T, M, Any, S = MarkedSpec<T, M>, W = Wrapped<T, M, Any>> = {
  [F in keyof T]: F extends keyof S
    ? Eventually<S[F] extends 'settled' ? T[F] : W[F & keyof W]>
    : T[F];
} & {};

/** TypeScript compares two converters with `any` for `P`, and must then find no trace of `S`. */
type Arrived<T, S, P> = unknown extends (unknown extends S ? S : P)
  ? IfMarked<T, ArrivedAs<T, P, MarksOf<T>>, LooselyArrived<T, P>>
  : ArrivedAs<Named<T, S>, P, MarksFor<T, S>>;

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
type PendingFitting<S, Any> = {
  [
    F in keyof S as F extends Listed<S> ? (S[F] extends NoneKind | 'settled' ? never : F) : never
  ]: Eventually<FieldOf<S[F], Any, Any, Any>>;
} & object;
