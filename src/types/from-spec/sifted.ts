import type { Unchecked } from '../inference/generics.js';
import type { Arrived } from './awaited.js';
import type { FailureOf, QueryKind, ValueOf } from './kinds.js';

/** What `sift` gives. Under a kind of query, it also has `pending`. */
export interface Sifted<Value, Item = unknown, Error = unknown> {
  /** The value of each good item, in the order of the items. */
  values: Value[];
  /** Each item that has failed, in the order of the items. */
  failures: { item: Item; index: number; error: Error }[];
}

/** The types inside the namespace `Sifted` are not for direct use. They exist so that declaration files can name them. */
export declare namespace Sifted {
  /**
   * Items of the type `any` give `Unchecked`, and not `Items` itself. Otherwise a project that lacks
   * `strictFunctionTypes` would infer the items from the parameter of `run`.
   *
   * @example Sifted.ItemOf<Set<string>> // => string
   */
  type ItemOf<Items> =
    Items extends Iterable<infer Item> ? (0 extends 1 & Items ? Unchecked : Item) : never;
}

/**
 * What `sift` or `siftAsync` returns, where `run` turns an `Item` into a `Field`.
 *
 * @example SiftResult<'maybeNone', number, string | null, false> // => Sifted<string, number, 'missing'>
 */
export type SiftResult<FieldKind, Item, Field, IsAsync> = IsAsync extends true
  ? Promise<SiftedFor<FieldKind, Item, Arrived<FieldKind, Field>>>
  : SiftedFor<FieldKind, Item, Field>;

type SiftedFor<
  FieldKind,
  Item,
  Field,
  Lists = Sifted<ValueOf<FieldKind, Field>, Item, FailureOf<FieldKind, Field>>,
> = FieldKind extends QueryKind
  ? Lists & {
      /** Whether a query is loading. One that is loading or idle is in neither list. */
      pending: boolean;
    }
  : Lists;
