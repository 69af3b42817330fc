// What `sift` accepts as its items, and from `run`. `FieldKind` also serves as the `Delay` of each check.
import type { Thenable } from '../../from-spec/awaited.js';
import type { FieldOf } from '../../from-spec/kinds.js';
import type { Sifted } from '../../from-spec/sifted.js';
import type { Checked, CheckOfConstraint } from '../../inference/checked.js';
import type { Surely, Unchecked } from '../../inference/generics.js';
import type { InferThen } from '../../inference/hints.js';
import type {
  AwaitIt,
  ChooseAKind,
  ChooseAKindOrUnlist,
  FieldMessage,
  FieldShape,
  NoResultOf,
  PassItsPromise,
  TakesAnything,
} from './misuse.js';

/**
 * What generic items must fit. `[]` keeps `[...list]` a tuple. The array is for a generic mapped
 * tuple, which TypeScript does not take for an `Iterable`.
 */
type AList<Item> = (Iterable<Item> & object) | readonly Item[] | [];

/** The items of a call with `run`, which may be anything. */
export type CheckedItems<FieldKind, Items> = InferThen<
  Items,
  FieldKind,
  Checked<Items, NotAList<Items>, FieldKind, { fits: AList<unknown> }>
>;

/** `NoInfer` on the item would merge the members of a union when the user destructures or spreads it. */
export type Run<Items, Field> = (item: Sifted.ItemOf<Items>, index: number) => Field;

/**
 * What `run` must be. `Field` is `any` until it is inferred, and stays so if the argument is no
 * function. `Expected` is therefore both the hint for `run`, and the error for options in its place.
 */
export type CheckedRun<FieldKind, Items, Field, IsAsync> =
  Surely<0 extends 1 & Field ? true : false, FieldKind> extends true
    ? [FieldKind, IsAsync] extends ['settled', false]
      ? "run must give a result of Promise.allSettled. To catch an exception, use attempt and 'maybeError'"
      : Expected<
          IsAsync extends true ? LimitNeedsRun : 'A function',
          Items,
          FieldKind extends TakesAnything<IsAsync> ? unknown : Tags | LaterTags
        >
    : Run<Items, CheckedField<FieldKind, Field, IsAsync>>;

/** The same function as `Run`. An error prints it with its type arguments, and so shows the message. */
type Expected<_Message, Items, Field> = (item: Sifted.ItemOf<Items>, index: number) => Field;

/** `Field` until it is inferred. Under `settled`, `any` is kept for a `run` such as `JSON.parse`. */
export type AnyField<FieldKind, IsAsync> = [FieldKind, IsAsync] extends ['settled', false]
  ? FieldOf<'settled'>
  : Unchecked;

type LimitNeedsRun = 'A limit needs run, as in siftAsync(kind, ids, getUser, { concurrency: 5 })';

type CheckedField<FieldKind, Field, IsAsync> = Checked<
  Field,
  ForAList<FieldMessage<FieldKind, Field, IsAsync>>,
  FieldKind,
  { fits: FieldShape<FieldKind, Field, IsAsync> }
>;

/** As a hint, this keeps the `true` of a `{ ok: true }` that `run` returns from widening to `boolean`. */
type Tags = Record<'ok' | 'success' | 'isOk', boolean> & Record<'status' | '_tag', ''>;

/**
 * The same hint for an async function, which takes it from the first signature. A call such as
 * `promise.then(…)` infers its type arguments from the last, which is there to tell it nothing.
 */
interface LaterTags {
  then(onFulfilled: (value: Tags) => unknown): unknown;
  then(): unknown;
}

/** The items of a call with no `run`, each of which is its own field. */
export type CheckedFieldList<FieldKind, Items, IsAsync> = InferThen<
  Items,
  FieldKind,
  Checked<
    Items,
    ItemMessages<FieldKind, Items, IsAsync>,
    FieldKind,
    {
      fits: AList<FieldShape<FieldKind, Sifted.ItemOf<Items>, IsAsync>> &
        NoItemMessages<FieldKind, Items, IsAsync>;
    }
  >
>;

type ItemMessages<FieldKind, Items, IsAsync, Item = Sifted.ItemOf<Items>> = [
  NotAList<Items>,
] extends [never]
  ? NeedsRun<Item, ForAList<FieldMessage<FieldKind, Item, IsAsync>>>
  : NotAList<Items>;

type NoItemMessages<FieldKind, Items, IsAsync, Item = Sifted.ItemOf<Items>> = (Item extends unknown
  ? CheckOfConstraint<ItemMessages<FieldKind, Items, IsAsync, Item>, FieldKind>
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
        : Items extends { [Symbol.asyncIterator]: unknown }
          ? 'These items arrive one by one. Collect them first, as with await Array.fromAsync(items)'
          : 'The items must be iterable. For a record, pass Object.entries of it, or call gather';

/**
 * Rewords a message about a field of `gather`, so that its fix suits `sift`.
 *
 * @example ForAList<AwaitIt> // => 'This is a promise. Call siftAsync'
 */
type ForAList<Message> = Message extends AwaitIt
  ? 'This is a promise. Call siftAsync'
  : Message extends PassItsPromise<'gather'>
    ? PassItsPromise<'sift'>
    : Message extends NoResultOf<infer FieldKind, ChooseAKindOrUnlist>
      ? NoResultOf<FieldKind, ChooseAKind>
      : Message;
