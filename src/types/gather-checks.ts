// What `gather` demands of its arguments: the kinds `K`, the fields `W` and the fallbacks `B`.
import type { Checked, Declares, EventuallyIf, MistakeAt, Thenable } from './checked.js';
import type { InferThen } from './inference.js';
import type { FieldOf, Kind } from './kinds.js';
import type { InField, InFields, TakesAnything } from './misuse.js';
import type { KeyOf, KindAt, Listed, Spellings } from './spec.js';

export type CheckedFields<K, W, IsAsync> = InferThen<
  W,
  K,
  Checked<W, Mistakes<K, W, IsAsync>, K, Shapes<K, W, IsAsync>>
>;

type Mistakes<K, W, IsAsync> = W extends unknown
  ? [NotARecord<K, W>] extends [never]
    ? K extends Kind
      ? UnderOneKind<K, W, IsAsync, KeyOf<W>>
      : | InFields<K, W, IsAsync, Listed<K>>
        | Undeclared<Exclude<Listed<K>, Spellings<KeyOf<W>> | symbol>>
    : NotARecord<K, W>
  : never;

type UnderOneKind<K, W, IsAsync, F extends keyof W> = F extends unknown
  ? MistakeAt<F, InField<K, W[F], IsAsync>>
  : never;

type Undeclared<F> = `The spec lists '${F & (string | number)}', which is not among these fields`;

/** The same rules as plain shapes, which a generic type can meet by its constraint. */
type Shapes<K, W, IsAsync> = K extends Kind
  ? { [F in keyof W]: Shape<K, IsAsync> } | readonly Shape<K, IsAsync>[]
  : { [F in Listed<K>]?: Shape<K[F], IsAsync> } & ([W] extends [readonly unknown[]]
      ? unknown
      : Declares<W, Listed<K>>);

type Shape<K, IsAsync> =
  K extends TakesAnything<IsAsync> ? unknown : EventuallyIf<IsAsync, FieldOf<K> | null | undefined>;

/** What `gather` throws on. */
type NotARecord<K, W> = W extends readonly unknown[]
  ? never
  : W extends Thenable<unknown>
    ? 'Await these fields first'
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
  [keyof B] extends [never]
    ? Expected
    : Checked<B, Unlisted<K, Spellings<KeyOf<W>>, keyof B>, K, { [F in keyof B]: B[F & keyof W] }>
>;

type Unlisted<K, Keys, F> = F extends Keys
  ? KindAt<K, F> extends undefined
    ? [F, 'The spec does not list this field, so it takes no fallback']
    : never
  : F extends string | number
    ? [F, `There is no field '${F}' for this fallback`]
    : never;
