// The signatures of `sift`. They differ in arity, so a mistake gets one error and no list of overloads.
import type { AnyFields, RecordOrArray } from './gather.js';
import type { InferThen, OnceKnown } from './inference.js';
import type { Kind } from './kinds.js';
import type { CheckedField, CheckedFields, CheckedItems } from './sift-checks.js';
import type { ResultOf, Sifted } from './sifted.js';

export interface Sifters {
  /**
   * Splits a list into the values of its good items and the failures of the others.
   *
   * @example
   * const { values, failures } = sift('zod', rows, (row) => Row.safeParse(row));
   */
  sift: Sifter<false>;
  /**
   * Runs and awaits each item of a list, and sifts the results.
   *
   * @example
   * const { values, failures } = await siftAsync('settled', ids, getUser, { concurrency: 5 });
   */
  siftAsync: Sifter<true>;
}

interface Sifter<IsAsync> {
  /**
   * @param kind The kind of every item, such as `'settled'`.
   * @param items Any iterable of fields.
   */
  <
    K extends Kind,
    Items extends RecordOrArray<K, Items, IsAsync> | string = AnyFields<K, IsAsync>[string][],
  >(
    kind: K,
    items: CheckedFields<K, Items, IsAsync>,
  ): OnceKnown<K, ResultOf<K, Sifted.ItemOf<Items>, Sifted.ItemOf<Items>, IsAsync>>;

  /**
   * @param kind The kind of what `run` gives, such as `'settled'`.
   * @param items Any iterable.
   * @param run Gives an item's field.
   */
  <K extends Kind, Items, Field = never>(
    kind: K,
    items: CheckedItems<K, Items>,
    run: InferThen<Run<Items, Field>, K, Run<Items, CheckedField<K, Field, IsAsync>>>,
    ...options: IsAsync extends true ? [options?: Options] : []
  ): OnceKnown<K, ResultOf<K, Sifted.ItemOf<Items>, Field, IsAsync>>;
}

interface Options {
  /** How many items may run at once: a positive integer. By default there is no limit. */
  concurrency?: number | undefined;
}

type Run<Items, Field> = (item: Sifted.ItemOf<Items>, index: number) => Field;
