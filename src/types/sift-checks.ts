// What `sift` demands of its items, and of what `run` gives.
import type { Checked, Thenable, Verdict } from './checked.js';
import type { InferThen } from './inference.js';
import type { AwaitIt, FieldShape, InField, TakesAnything } from './misuse.js';
import type { Sifted } from './sifted.js';

/** The arrays are for generic types: `[...list]` stays a tuple, and a mapped one is no `Iterable`. */
type AList<Item> = (Iterable<Item> & object) | readonly Item[] | [];

export type CheckedItems<K, Items> = InferThen<
  Items,
  K,
  Checked<Items, NotAList<Items>, K, { fits: AList<unknown> }>
>;

/** Until `Field` is inferred, this keeps the tags of a result that `run` writes out. */
export type CheckedField<K, Field, IsAsync> =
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

/** Items that are their own fields. */
export type CheckedFields<K, Items, IsAsync> = InferThen<
  Items,
  K,
  Checked<
    Items,
    InItems<K, Items, IsAsync>,
    K,
    { fits: AList<FieldShape<K, Sifted.ItemOf<Items>, IsAsync>> & NoneInItems<K, Items, IsAsync> }
  >
>;

type InItems<K, Items, IsAsync, Item = Sifted.ItemOf<Items>> = [NotAList<Items>] extends [never]
  ? NeedsRun<Item, InItem<InField<K, Item, IsAsync>>>
  : NotAList<Items>;

type NoneInItems<K, Items, IsAsync, Item = Sifted.ItemOf<Items>> = (Item extends unknown
  ? Verdict<InItems<K, Items, IsAsync, Item>, K>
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
