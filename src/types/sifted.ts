import type { FailureOf, QueryKind, ValueOf } from './kinds.js';
import type { Arrived } from './spec.js';

/** What `sift` gives. Under a kind of query, it also has `pending`. */
export interface Sifted<Value, Item = unknown, Error = unknown> {
  /** The value of each good item, in the order of the items. */
  values: Value[];
  /** Each item that has failed, in the order of the items. */
  failures: { item: Item; index: number; error: Error }[];
}

// In a namespace, so that the declaration of a user's generic function can name it.
export declare namespace Sifted {
  type ItemOf<Items> =
    Items extends Iterable<infer Item> ? (0 extends 1 & Items ? Items : Item) : never;
}

export type ResultOf<K, Item, Field, IsAsync> = IsAsync extends true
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
