// What `gather` demands of its arguments: the kinds `K`, the fields `W` and the fallbacks `B`.
import type { Checked, Declares, MistakeAt, Surely, Thenable, Verdict } from './checked.js';
import type { Gathered } from './gathered.js';
import type { InferThen } from './inference.js';
import type { Kind, KindsOf, NoneKind } from './kinds.js';
import type { FieldShape, InField, InFields } from './misuse.js';
import type { FieldAt, KindAt, Listed, Spellings } from './spec.js';

export type CheckedFields<K, W, IsAsync> = InferThen<
  W,
  K,
  Checked<
    W,
    Mistakes<K, W, IsAsync>,
    K,
    { fits: Shapes<K, W, IsAsync> & NoMistakes<K, W, IsAsync> }
  >
>;

type Mistakes<K, W, IsAsync> = W extends unknown
  ? NotARecord<K, W, IsAsync> extends never
    ? K extends Kind
      ? OrLoneField<K, W, UnderOneKind<K, W, IsAsync, Gathered.KeyOf<W>>>
      : | InFields<K, W, IsAsync, Listed<K>>
        | Undeclared<Exclude<Listed<K>, Spellings<Gathered.KeyOf<W>> | symbol>>
    : NotARecord<K, W, IsAsync>
  : never;

type NoMistakes<K, W, IsAsync> = (W extends unknown
  ? Verdict<Mistakes<K, W, IsAsync>, K>
  : never)['fits'];

type UnderOneKind<K, W, IsAsync, F extends keyof W> = F extends unknown
  ? MistakeAt<F, InField<K, W[F], IsAsync>>
  : never;

/** Where `W` is itself a field, a message for each of its keys would hide the cure. */
type OrLoneField<K, W, Found> = Found extends unknown
  ? [KindsOf<W, Exclude<K, NoneKind>>] extends [never]
    ? Found
    : 'This is one field. Put it in a record, as in { user }'
  : never;

type Undeclared<F> = `The spec lists '${F & (string | number)}', which is not among these fields`;

/**
 * The same rules as plain shapes, which a generic type can meet by its constraint.
 * `[]` makes TypeScript take a generic `[...list]` for a tuple.
 */
type Shapes<K, W, IsAsync> = K extends Kind
  ? | { [F in keyof W]: FieldShape<K, W[F], IsAsync> }
    | readonly FieldShape<K, W[number & keyof W], IsAsync>[]
    | []
  : { [F in Listed<K>]?: FieldShape<K[F], FieldAt<W, F>, IsAsync> } & ([W] extends [
      readonly unknown[],
    ]
      ? unknown
      : Declares<W, Listed<K>>);

/** What `gather` throws on. */
type NotARecord<K, W, IsAsync> = W extends readonly unknown[]
  ? never
  : W extends Thenable<unknown>
    ? IsAsync extends true
      ? 'Put the promises in an array, as in [a(), b()]. Await a promise of the fields first'
      : 'Await these fields first'
    : W extends Collection
      ? 'The fields must be a record or an array. Copy a collection with Object.fromEntries'
      : K extends Kind
        ? W extends HasNoOwnKeys<W>
          ? 'One kind needs own keys. Read this object with a spec'
          : never
        : never;

type Collection =
  | { then: Function }
  | { [Symbol.iterator]: Function }
  // Without the library `dom.iterable`, FormData and its like are not iterable.
  | { forEach: Function; get: Function }
  | { has: Function; delete: Function; [Symbol.toStringTag]: string }
  | Date
  | RegExp
  | Function;

/** A built-in object, a URL or an Error. A form may have an Error's three keys, but not its `cause`. */
type HasNoOwnKeys<W> =
  | { [Symbol.toStringTag]: string }
  | { href: string; searchParams: object; toJSON: Function }
  | (keyof Error extends keyof W ? (W extends Record<string, unknown> ? never : Error) : never);

/** Until `B` is inferred, this is `Expected`, from which a function gets its parameters' types. */
export type CheckedFallbacks<K, W, B, Expected> = InferThen<
  B,
  K,
  Surely<keyof B extends never ? true : false, K> extends true
    ? Expected
    : Checked<
        B,
        Unlisted<K, Spellings<Gathered.KeyOf<W>>, B, keyof B>,
        K,
        { fits: NoneUnlisted<K, W, B> }
      >
>;

/** A constraint such as `object` says nothing of the keys. */
type NoneUnlisted<K, W, B> = (W extends unknown
  ? B extends unknown
    ? Verdict<
        Unlisted<K, [keyof W] extends [never] ? keyof B : Spellings<Gathered.KeyOf<W>>, B, keyof B>,
        K
      >
    : never
  : never)['fits'];

type Unlisted<K, Keys, B, F extends keyof B> = F extends Keys
  ? KindAt<K, F> extends undefined
    ? [F, 'The spec does not list this field, so it takes no fallback']
    : never
  : F extends string | number
    ? NoSuchField<B, F, `There is no field '${F}' for this fallback`>
    : never;

/** A half-typed key holds `any`. The editor would offer a message at that key as a completion. */
type NoSuchField<B, F extends keyof B, Message> = B extends readonly unknown[]
  ? 'The fallbacks must be a record, as in { 0: [] }'
  : [0] extends [1 & B[F]]
    ? Message
    : [F, Message];
