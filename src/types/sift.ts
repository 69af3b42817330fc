// The signatures of `sift`. They differ in arity, so a mistake gets one error and no list of overloads.
import type { Checked, Thenable, Verdict } from './checked.js';
import type { AnyFields, RecordOrArray } from './gather.js';
import type { InferThen, OnceKnown } from './inference.js';
import type { FailureOf, Kind, QueryKind, ValueOf } from './kinds.js';
import type { AwaitIt, FieldShape, InField, TakesAnything } from './misuse.js';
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
    items: InferThen<Items, K, Checked<Items, NotAList<Items>, K, { fits: AList<unknown> }>>,
    run: InferThen<Run<Items, Field>, K, Run<Items, CheckedField<K, Field, IsAsync>>>,
    ...options: IsAsync extends true ? [options?: Options] : []
  ): OnceKnown<K, ResultOf<K, ItemOf<Items>, Field, IsAsync>>;
}

interface Options {
  /** How many items may run at once: a positive integer. By default there is no limit. */
  concurrency?: number | undefined;
}

type Run<Items, Field> = (item: ItemOf<Items>, index: number) => Field;
type AList<Item> = Iterable<Item> & object;
type ItemOf<Items> =
  Items extends Iterable<infer Item> ? (0 extends 1 & Items ? Items : Item) : never;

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

/** Until `Field` is inferred, this keeps the tags of a result that `run` writes out. */
type CheckedField<K, Field, IsAsync> =
  | Checked<Field, InItem<InField<K, Field, IsAsync>>, K, { fits: FieldShape<K, Field, IsAsync> }>
  | ([Field] extends [never]
      ? K extends TakesAnything<IsAsync>
        ? unknown
        : Tags | LaterTags
      : never);

type Tags = Record<'ok' | 'success' | 'isOk', boolean> & Record<'status' | '_tag', ''>;

/** An async function reads every signature. A call such as `.then(…)` infers from the last, so nothing. */
interface LaterTags {
  then(onFulfilled: (value: Tags) => unknown): unknown;
  then(): unknown;
}

type CheckedFields<K, Items, IsAsync> = InferThen<
  Items,
  K,
  Checked<
    Items,
    InItems<K, Items, IsAsync>,
    K,
    { fits: AList<FieldShape<K, ItemOf<Items>, IsAsync>> & NoneInItems<K, Items, IsAsync> }
  >
>;

type InItems<K, Items, IsAsync> = [NotAList<Items>] extends [never]
  ? NeedsRun<ItemOf<Items>, InItem<InField<K, ItemOf<Items>, IsAsync>>>
  : NotAList<Items>;

type NoneInItems<K, Items, IsAsync> = (Items extends unknown
  ? Verdict<InItems<K, Items, IsAsync>, K>
  : never)['fits'];

type NeedsRun<Item, Else> = 0 extends 1 & Item
  ? never
  : Item extends Function
    ? 'These are functions. To call them, pass (task) => task() after them'
    : Else;

type NotAList<Items> = 0 extends 1 & Items
  ? never
  : Items extends string
    ? 'A string is no list of items. Split it first'
    : Items extends Iterable<unknown>
      ? never
      : Items extends Thenable<unknown>
        ? 'Await these items first'
        : 'The items must be iterable. For a record, pass Object.entries of it, or call gather';

/** A message about a field, with the cure that suits a list. */
type InItem<Message> = Message extends AwaitIt
  ? 'This is a promise. Call siftAsync'
  : Message extends `${infer Start}call gather`
    ? `${Start}call sift`
    : Message extends `${infer Start}, or leave it out of a spec`
      ? Start
      : Message;
