import type { CheckedAgainst, Fitting, Unwrapped } from './inferred.js';
import type { ErrorOf, KindsOf } from './kinds.js';
import type { IfMarked, MarkedSpec, MarksOf } from './marks.js';
import type { CheckedWrapper, Input, Optional } from './wrapper.js';

/** What `errPerField.partition<T>(…)` gives. */
export type Partitioner<T> = Partitioner.For<T, unknown>;

export declare namespace Partitioner {
  interface For<T, Spec> {
    /**
     * Puts each listed field in either `values` or `errors`.
     *
     * @param wrapper The record, with each listed field as its kind wraps it.
     */
    <W extends Input<T, Any, IsCall>, Any = unknown, IsCall = true>(
      wrapper: CheckedWrapper<W, T, Spec, Any, IsCall>,
    ): Halves<
      Optional<T, IfMarked<T, keyof MarksOf<T>, keyof T>>,
      IfMarked<T, Errors<W, MarkedSpec<T>>, LooseErrors<W, T>>
    >;
  }
}

/** What `errPerField.partition(spec)` gives. */
export interface InferredPartitioner<Spec> {
  /**
   * Puts each listed field in either `values` or `errors`.
   *
   * @param wrapper A record, with each listed field as its kind wraps it.
   */
  <W extends Fitting<Spec, Any>, Any = unknown>(
    wrapper: CheckedAgainst<Spec, W, false, Any>,
  ): Halves<Optional<Unwrapped<W, Spec>, keyof Spec>, Errors<W, Spec>>;
}

type Halves<Values, Errors> = {
  /** The unlisted fields, and the good listed ones, unwrapped. */
  values: Values;
  /** The error of each listed field that is not good. */
  errors: Errors;
} & {};

type Errors<W, S> = { -readonly [F in keyof S]?: ErrorOf<S[F], FieldAt<W, F>> } & {};

/** A field that the wrapper's type leaves out is absent. */
type FieldAt<W, F> = [F & keyof W] extends [never] ? undefined : W[F & keyof W];

/** Without marks, a field may have the error of any kind that its type fits. */
type LooseErrors<W, T> = { -readonly [F in keyof T]?: LooseError<W[F & keyof W]> } & {};

type LooseError<V> = IfMayBeNone<V, null | undefined | ''> | ErrorOf<KindsOf<V>, V>;

type IfMayBeNone<V, None> = None extends V ? 'missing' : never;
