import type { MarksFor, Named, Unnamed } from './checked.js';
import type { Fitting, InferredChecks, Unwrapped } from './inferred.js';
import type { ErrorOf, FieldOf, Kind, NoneKind, UntaggedKind } from './kinds.js';
import type { IfMarked, MarkedSpec, MarksOf } from './marks.js';
import type { Input, Optional, WrapperChecks } from './wrapper.js';

/** What `errPerField.partition<T>(…)` gives. */
export type Partitioner<T> = PartitionerFor<T, unknown>;

export interface PartitionerFor<T, S> {
  /** Puts each listed field in either `values` or `errors`. Unlisted fields are `values`. */
  <
    W extends Input<Named<T, S>, Any, IsCall, MarksFor<T, S>> & Unnamed<W, T, S>,
    Any = unknown,
    IsCall = true,
    RefSign = never,
  >(
    wrapper: W & WrapperChecks<W, T, RefSign, MarksFor<T, S>>,
  ): Halves<T, W>;
}

type Halves<T, W> = {
  values: Optional<T, IfMarked<T, keyof MarksOf<T>, keyof T>>;
  errors: IfMarked<T, Errors<W, MarkedSpec<T>>, LooseErrors<W, T>>;
} & {};

/** What `errPerField.partition(spec)` gives. */
export interface InferredPartitioner<S> {
  /** Puts each listed field in either `values` or `errors`. Unlisted fields are `values`. */
  <W extends Fitting<S, Any>, PromiseSign = never, Any = unknown, RefSign = never>(
    wrapper: W & InferredChecks<W, S, PromiseSign, RefSign>,
  ): { values: Optional<Unwrapped<W, S>, keyof S>; errors: Errors<W, S> };
}

type Errors<W, S> = { -readonly [F in keyof S]?: ErrorOf<S[F], FieldAt<W, F>> } & {};

/** A field that the wrapper's type leaves out is absent. */
type FieldAt<W, F> = [F & keyof W] extends [never] ? undefined : W[F & keyof W];

/** Without marks, a field may have the error of any kind that its type fits. */
type LooseErrors<W, T> = { -readonly [F in keyof T]?: LooseError<W[F & keyof W]> } & {};

// Many tagged results also have `data` and `error`, so a tag is believed first.
type LooseError<V, Tagged = KindsOf<V, Exclude<Kind, NoneKind | UntaggedKind>>> =
  | (null extends V
      ? 'missing'
      : undefined extends V
        ? 'missing'
        : '' extends V
          ? 'missing'
          : never)
  | ErrorOf<[Tagged] extends [never] ? KindsOf<V, UntaggedKind> : Tagged, V>;

type KindsOf<V, K> = K extends Kind ? ([NonNullable<V>] extends [FieldOf<K>] ? K : never) : never;
