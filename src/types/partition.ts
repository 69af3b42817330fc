import type { KnownMarks } from './exact.js';
import type { AnyWrapper, CheckedAgainst, HasSpec, Unwrapped } from './inferred.js';
import type { ErrorOf, KindsOf, TaggedKindsOf, UntaggedKind } from './kinds.js';
import type { IfMarked, MarkedSpec } from './marks.js';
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
    <W extends Input<T, false, Any, IsCall>, Any = unknown, IsCall = true>(
      wrapper: CheckedWrapper<W, T, Spec, false, Any, IsCall>,
    ): HalvesFor<T, W, Spec>;
  }
}

/** What `errPerField.partition(spec)` gives. */
export interface InferredPartitioner<Spec> extends HasSpec<Spec> {
  /**
   * Puts each listed field in either `values` or `errors`.
   *
   * @param wrapper A record, with each listed field as its kind wraps it.
   */
  <W extends AnyWrapper<Spec, false, Any, IsCall>, Any = unknown, IsCall = true>(
    wrapper: CheckedAgainst<Spec, W, false, Any>,
  ): Halves<Optional<Unwrapped<W, Spec>, keyof Spec>, Errors<W, Spec>>;
}

type HalvesFor<T, W, S, M = KnownMarks<T, S, W>> = unknown extends M
  ? Halves<Optional<T, keyof T>, LooseErrors<W, T>>
  : Halves<Optional<T, keyof M>, IfMarked<T, Errors<W, MarkedSpec<T>>, ListedErrors<W, T, M>>>;

type Halves<Good, Bad> = {
  /** The unlisted fields, and the good listed ones, unwrapped. */
  values: Good;
  /** The error of each listed field that is not good. */
  errors: Bad;
} & {};

type Errors<W, S> = { -readonly [F in keyof S]?: ErrorOf<S[F], OrAbsent<W, F>> } & {};

/** Has every key of `T`, so that code which reads `LooseErrors` can read these. */
type ListedErrors<W, T, S> = {
  -readonly [F in keyof T]?: F extends keyof S ? ErrorOf<S[F], OrAbsent<W, F>> : never;
} & {};

/** A field that the wrapper's type leaves out is absent. */
type OrAbsent<W, F> = [F & keyof W] extends [never] ? undefined : W[F & keyof W];

/** Without marks, a field may have the error of any kind that its type fits. */
type LooseErrors<W, T> = { -readonly [F in keyof T]?: LooseError<W[F & keyof W]> } & {};

type LooseError<V, Tagged = TaggedKindsOf<V>> =
  | IfMayBeNone<V, null | undefined | ''>
  | ErrorOf<[Tagged] extends [never] ? KindsOf<V, UntaggedKind> : Tagged, V>;

type IfMayBeNone<V, None> = None extends V ? 'missing' : never;
