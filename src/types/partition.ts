import type { InputOf } from './converter.js';
import type { CheckNullable, Fitting, Unwrapped } from './inferred.js';
import type { ErrorOf, FieldOf, Kind } from './kinds.js';
import type { IfMarked, MarkedSpec, MarksOf } from './marks.js';

/** What `errPerField.partition<T>(…)` gives. */
export interface Partitioner<T> {
  /** Puts each listed field in either `values` or `errors`. Unlisted fields are `values`. */
  <W extends InputOf<T>>(
    wrapper: W,
  ): {
    values: Values<T, IfMarked<T, keyof MarksOf<T>, keyof T>>;
    errors: IfMarked<T, Errors<W, MarkedSpec<T>>, LooseErrors<W, T>>;
  };
}

/** What `errPerField.partition(spec)` gives. */
export interface InferredPartitioner<S> {
  /** Puts each listed field in either `values` or `errors`. Unlisted fields are `values`. */
  <W extends Fitting<S>, Then = never>(
    wrapper: W & CheckNullable<W, S, Then>,
  ): { values: Values<Unwrapped<W, S>, keyof S>; errors: Errors<W, S> };
}

type Values<T, Listed> = T extends unknown
  ? Flat<
      { [F in keyof T as F extends Listed ? never : F]: T[F] } & {
        [F in keyof T as F extends Listed ? F : never]?: T[F];
      }
    >
  : never;

type Errors<W, S> = { -readonly [F in keyof S]?: ErrorOf<S[F], W[F & keyof W]> } & {};

/** Without marks, a field may have the error of any kind that its type fits. */
type LooseErrors<W, T> = { -readonly [F in keyof T]?: LooseError<W[F & keyof W]> } & {};

type LooseError<V, K = Exclude<Kind, 'maybeNone'>> =
  | (null extends V ? 'missing' : undefined extends V ? 'missing' : never)
  | (K extends Kind ? ([NonNullable<V>] extends [FieldOf<K>] ? ErrorOf<K, V> : never) : never);

type Flat<T> = { [F in keyof T]: T[F] } & {};
