import type { Thenable, Unwrapped } from './inferred.js';
import type { FieldOf, Kind, Result } from './kinds.js';
import type { IfMarked, MarkedSpec } from './marks.js';
import type { Wrapped } from './wrapper.js';

/** What `errPerField.async<T>(…)` gives. */
export interface AsyncConverter<T> {
  /** Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields. */
  <P extends IfMarked<T, Pending<T>, LooselyPending<T>>>(
    pending: P,
  ): Promise<Result<T, IfMarked<T, Arrived<T, P>, LooselyArrived<T, P>>>>;
}

/** What `errPerField.async(spec)` gives. */
export interface InferredAsyncConverter<S> {
  /** Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields. */
  <P extends PendingFitting<S>>(
    pending: P & { [F in Exclude<keyof S, keyof P>]: unknown },
  ): Promise<Result<Unwrapped<AwaitedBy<S, P>, S>, AwaitedBy<S, P>>>;
}

type Eventually<T> = T | Thenable<T>;

type Pending<T, S = MarkedSpec<T>, W = Wrapped<T>> = {
  [F in keyof T]: F extends keyof S
    ? Eventually<S[F] extends 'settled' ? T[F] : W[F & keyof W]>
    : T[F];
} & {};

/** `Wrapper<T>`, except that a library's result keeps its own type, and so its methods. */
type Arrived<T, P, S = MarkedSpec<T>, W = Wrapped<T>> = {
  [F in keyof W]: F extends keyof S & keyof P
    ? S[F] extends 'settled' | 'maybeNone'
      ? W[F]
      : Awaited<P[F]>
    : W[F];
} & {};

type LooselyPending<T> = { [F in keyof T]: Eventually<FieldOf<Kind, T[F]>> } & {};

/** Without marks, a field that held a promise may have been awaited or settled. */
type LooselyArrived<T, P> = {
  [F in keyof P]: [P[F]] extends [T[F & keyof T] | Awaited<P[F]>]
    ? P[F]
    : Awaited<P[F]> | FieldOf<'settled', T[F & keyof T]>;
} & {};

type PendingFitting<S> = {
  [F in keyof S as S[F] extends 'maybeNone' | 'settled' ? never : F]: Eventually<FieldOf<S[F]>>;
} & object;

type AwaitedBy<S, P> = {
  [F in keyof P]: F extends keyof S
    ? S[F] extends 'settled'
      ? FieldOf<'settled', Awaited<P[F]>>
      : Awaited<P[F]>
    : P[F];
} & {};
