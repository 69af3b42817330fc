// What `gather` accepts as its fields and its fallbacks. `Kinds` also serves as the `Delay` of each check.
import type { Thenable } from '../../from-spec/awaited.js';
import type { Gathered } from '../../from-spec/gathered.js';
import type { FieldAt, Spellings } from '../../from-spec/keys.js';
import type { Kind, KindsOf, NoneKind } from '../../from-spec/kinds.js';
import type { KindAt, Listed } from '../../from-spec/spec.js';
import type { Checked, CheckOfConstraint, Declares, MessageAt } from '../../inference/checked.js';
import type { Surely } from '../../inference/generics.js';
import type { InferThen } from '../../inference/hints.js';
import type { FieldMessage, FieldMessages, FieldShape } from './misuse.js';

/**
 * The type of the parameter `fields`. Known fields get `Messages`. Generic ones must fit `Shapes`,
 * and their constraint must get no message.
 */
export type CheckedFields<Kinds, Fields, IsAsync> = InferThen<
  Fields,
  Kinds,
  Checked<
    Fields,
    Messages<Kinds, Fields, IsAsync>,
    Kinds,
    { fits: Shapes<Kinds, Fields, IsAsync> & NoMessages<Kinds, Fields, IsAsync> }
  >
>;

/**
 * @example Messages<'maybeNone', { a: 1 | null }, false> // => never
 * @example Messages<'maybeNone', Promise<{}>, false> // => 'Await these fields first'
 * @example Messages<{ a: 'maybeNone' }, { b: 1 }, false>
 * // => "The spec lists 'a', which is not among these fields"
 */
type Messages<Kinds, Fields, IsAsync> = Fields extends unknown
  ? NotARecord<Fields, IsAsync> extends never
    ? Kinds extends Kind
      ? OrLoneField<Kinds, Fields, UnderOneKind<Kinds, Fields, IsAsync, Gathered.KeyOf<Fields>>>
      : | FieldMessages<Kinds, Fields, IsAsync, Listed<Kinds>>
        | Undeclared<Exclude<Listed<Kinds>, Spellings<Gathered.KeyOf<Fields>> | symbol>>
    : NotARecord<Fields, IsAsync>
  : never;

type NoMessages<Kinds, Fields, IsAsync> = (Fields extends unknown
  ? CheckOfConstraint<Messages<Kinds, Fields, IsAsync>, Kinds>
  : never)['fits'];

type UnderOneKind<Kinds, Fields, IsAsync, Key extends keyof Fields> = Key extends unknown
  ? MessageAt<Key, FieldMessage<Kinds, Fields[Key], IsAsync>>
  : never;

/** In `gather('query', user)`, the argument is itself a field. That replaces the messages about its keys. */
type OrLoneField<Kinds, Fields, Found> = Found extends unknown
  ? [KindsOf<Fields, Exclude<Kinds, NoneKind>>] extends [never]
    ? Found
    : 'This is one field. Put it in a record, as in { user }'
  : never;

type Undeclared<Key> =
  `The spec lists '${Key & (string | number)}', which is not among these fields`;

/**
 * The same rules as plain shapes, which a generic type can meet by its constraint.
 * `[]` makes TypeScript take a generic `[...list]` for a tuple.
 */
type Shapes<Kinds, Fields, IsAsync> = Kinds extends Kind
  ? | { [Key in keyof Fields]: FieldShape<Kinds, Fields[Key], IsAsync> }
    | readonly FieldShape<Kinds, Fields[number & keyof Fields], IsAsync>[]
    | []
  : { [Key in Listed<Kinds>]?: FieldShape<Kinds[Key], FieldAt<Fields, Key>, IsAsync> } & ([
      Fields,
    ] extends [readonly unknown[]]
      ? unknown
      : Declares<Fields, Listed<Kinds>>);

/** The message about an argument that `gather` would throw on. */
type NotARecord<Fields, IsAsync> = Fields extends readonly unknown[]
  ? never
  : Fields extends Thenable<unknown>
    ? IsAsync extends true
      ? 'Put the promises in an array, as in [a(), b()]. Await a promise of the fields first'
      : 'Await these fields first'
    : Fields extends Collection
      ? 'The fields must be a record or an array. Copy a collection with Object.fromEntries'
      : Fields extends HasNoOwnKeys<Fields>
        ? 'A copy would lose what this inherits. Name its fields, as in { host: url.host }'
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

/**
 * A built-in object, a URL or an Error. The user's own record may have a `name`, a `message` and
 * a `stack`, so an Error is told by its having every key of `Error`, which includes `cause`.
 */
type HasNoOwnKeys<Fields> =
  | { [Symbol.toStringTag]: string }
  | { href: string; searchParams: object; toJSON: Function }
  | (keyof Error extends keyof Fields
      ? Fields extends Record<string, unknown>
        ? never
        : Error
      : never);

/**
 * The type of the parameter `fallbacks`. While `Fallbacks` has no keys, this is `Expected`. From that,
 * the editor completes the keys, and a function among the fallbacks gets the types of its parameters.
 */
export type CheckedFallbacks<Kinds, Fields, Fallbacks, Expected> = InferThen<
  Fallbacks,
  Kinds,
  Surely<keyof (Fallbacks & {}) extends never ? true : false, Kinds> extends true
    ? Expected
    : Checked<
        Fallbacks,
        FallbackMessages<
          Kinds,
          Spellings<Gathered.KeyOf<Fields>>,
          Fallbacks & {},
          keyof (Fallbacks & {})
        >,
        Kinds,
        { fits: NoFallbackMessages<Kinds, Fields, Fallbacks> }
      >
>;

/** The same check for generic types. Fields with a constraint such as `object` may have any key. */
type NoFallbackMessages<Kinds, Fields, Fallbacks> = (Fields extends unknown
  ? Fallbacks extends unknown
    ? CheckOfConstraint<
        FallbackMessages<
          Kinds,
          [keyof Fields] extends [never] ? keyof Fallbacks : Spellings<Gathered.KeyOf<Fields>>,
          Fallbacks,
          keyof Fallbacks
        >,
        Kinds
      >
    : never
  : never)['fits'];

/**
 * The messages about fallbacks whose key is not among `Keys`, or is not listed.
 *
 * @example FallbackMessages<'zod', 'a', { b: 0 }, 'b'> // => ['b', "There is no field 'b' for this fallback"]
 */
type FallbackMessages<Kinds, Keys, Fallbacks, Key extends keyof Fallbacks> = Key extends Keys
  ? KindAt<Kinds, Key> extends undefined
    ? [Key, 'The spec does not list this field, so it takes no fallback']
    : never
  : Key extends string | number
    ? NoSuchField<Fallbacks, Key, `There is no field '${Key}' for this fallback`>
    : never;

/**
 * While the user types a key, its value is `any`. The message is then about the whole argument,
 * or the editor would offer the half-typed key as a completion.
 */
type NoSuchField<
  Fallbacks,
  Key extends keyof Fallbacks,
  Message,
> = Fallbacks extends readonly unknown[]
  ? 'The fallbacks must be a record, as in { 0: [] }'
  : [0] extends [1 & Fallbacks[Key]]
    ? Message
    : [Key, Message];
