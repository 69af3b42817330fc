// What a call on an unmarked type gives while `err-per-field check` lets TypeScript see its spec.
// Only the argument gets stricter: `T` stays as it is, so the rest of a right program stays right.
import type { ArrivedAs, PendingChecks, PendingInput } from './async.js';
import type { Result } from './kinds.js';
import type { Halves } from './partition.js';
import type { Sure } from './spec.js';
import type { Input, WrapperChecks } from './wrapper.js';

export interface CheckedForms<T, S, M = AsMarks<T, S>> {
  convert: CheckedConverter<T, M>;
  partition: CheckedPartitioner<T, M>;
  async: CheckedAsyncConverter<T, M>;
}

interface CheckedConverter<T, M> {
  <W extends Input<Named<T, M>, Any, true, M> & Unnamed<W, T, M>, Any = unknown, RefSign = never>(
    wrapper: W & WrapperChecks<W, T, RefSign, M>,
  ): Result<T, W>;
}

interface CheckedPartitioner<T, M> {
  <W extends Input<Named<T, M>, Any, true, M> & Unnamed<W, T, M>, Any = unknown, RefSign = never>(
    wrapper: W & WrapperChecks<W, T, RefSign, M>,
  ): Halves<T, W>;
}

interface CheckedAsyncConverter<T, M> {
  <
    P extends PendingInput<Named<T, M>, Any, true, M> & Unnamed<P, T, M>,
    SettledSign = never,
    Any = unknown,
    RefSign = never,
  >(
    pending: P & PendingChecks<P, T, SettledSign, RefSign, M>,
  ): Promise<Result<T, ArrivedAs<Named<T, M>, P, M>>>;
}

/** The spec, with each numeric key spelt as `T` spells it. */
type AsMarks<T, S> = {
  [F in keyof S as F extends `${infer N extends number & keyof T}` ? N : F]: S[F];
};

// An index signature speaks of plain values, so it must not apply to the listed fields.
type Named<T, M> = string extends keyof T ? Sure<T> & { [F in keyof M]: T[F & keyof T] } : T;
type Unnamed<W, T, M> = string extends keyof T
  ? { [F in keyof W]: F extends keyof M ? unknown : T[F & keyof T] }
  : unknown;
