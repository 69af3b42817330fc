// The signatures of `sift`. They differ in arity, so a mistake gets one error and no list of overloads.
import type { AnyFields, RecordOrArray } from './gather.js';
import type { InferThen, OnceKnown } from './inference.js';
import type { FailureOf, Kind, QueryKind, ValueOf } from './kinds.js';
import type { CheckedField, CheckedFields, CheckedItems, ItemOf } from './sift-checks.js';
import type { Arrived } from './spec.js';

/** What `sift` gives. Under a kind of query, it also has `pending`. */
export interface Sifted<Value, Item = unknown, Error = unknown> {
  /** The value of each good item, in the order of the items. */
  values: Value[];
  /** Each item that has failed, in the order of the items. */
  failures: { item: Item; index: number; error: Error }[];
}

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
  ): OnceKnown<K, ResultOf<K, ItemOf<Items>, ItemOf<Items>, IsAsync>>;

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
  ): OnceKnown<K, ResultOf<K, ItemOf<Items>, Field, IsAsync>>;
}

interface Options {
  /** How many items may run at once: a positive integer. By default there is no limit. */
  concurrency?: number | undefined;
}

type Run<Items, Field> = (item: ItemOf<Items>, index: number) => Field;

type ResultOf<K, Item, Field, IsAsync> = IsAsync extends true
  ? Promise<SiftedFor<K, Item, Arrived<K, Field>>>
  : SiftedFor<K, Item, Field>;

type SiftedFor<
  K,
  Item,
  Field,
  Lists = Sifted<ValueOf<K, Field>, Item, FailureOf<K, Field>>,
> = K extends QueryKind
  ? Lists & {
      /** Whether a query is loading. One that is loading or idle is in neither list. */
      pending: boolean;
    }
  : Lists;
