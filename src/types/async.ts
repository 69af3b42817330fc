import type { KnownMarks, Named } from './exact.js';
import type { Gathered } from './gathered.js';
import type { AnyWrapper, CheckedAgainst, HasSpec, Unwrapped } from './inferred.js';
import type { FieldOf, NoneKind, Result } from './kinds.js';
import type { MarkedSpec } from './marks.js';
import type { CheckedWrapper, Input, Wrapped } from './wrapper.js';

/** What `errPerField.async<T>(…)` gives. */
export type AsyncConverter<T> = AsyncConverter.For<T, unknown>;

export declare namespace AsyncConverter {
  interface For<T, Spec> {
    /**
     * Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields.
     *
     * @param pending The record, in which each listed field may be a promise.
     */
    <P extends Input<T, true, Any, IsCall>, Any = unknown, IsCall = true>(
      pending: CheckedWrapper<P, T, Spec, true, Any, IsCall>,
    ): Promise<Result<T, Arrived<T, Spec, P>>>;
  }
}

/** What `errPerField.async(spec)` gives. */
export interface InferredAsyncConverter<Spec> extends HasSpec<Spec> {
  /**
   * Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields.
   *
   * @param pending A record, in which each listed field may be a promise.
   */
  <P extends AnyWrapper<Spec, true, Any, IsCall>, Any = unknown, IsCall = true>(
    pending: CheckedAgainst<Spec, P, true, Any>,
  ): Promise<Result<Unwrapped<Gathered.AllArrived<Spec, P>, Spec>, Gathered.AllArrived<Spec, P>>>;
}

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
