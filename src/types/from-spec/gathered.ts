// The result of `gather`. It is worked out in three steps:
//
// 1. `Gathered.Values` and `Gathered.Errors` map the fields to their values and to their errors.
// 2. `Gathered.OptionalIn` finds the keys that cannot fail the call.
// 3. `Outcome` makes of those a union of one success, and a failure for each other key.
//
// Only `Gathered` is exported. A hover then shows `Outcome` by name, and a user's declaration file
// spells it out. If another file exported it, TypeScript would try to import it there, and fail.
import type { IsGeneric, Surely, Unchecked } from '../inference/generics.js';
import type { Arrived } from './awaited.js';
import type { FieldAt, IsSubtypeOfArray, Lookup, Spellings, SureKeys, WithKeys } from './keys.js';
import type { FailureOf, Kind, NoneKind, QueryKind } from './kinds.js';
import type { KindAt, KindsIn, Listed, Plain } from './spec.js';

/**
 * What `gather` gives for these kinds, fields and fallbacks.
 *
 * @example
 * type Page = Gathered<'settled', { tips: PromiseSettledResult<string[]> }, { tips: [] }>;
 */
export type Gathered<Kinds, Fields, Fallbacks = {}> = Gathered.Each<Kinds, Fields, Fallbacks>;

/** The types inside the namespace `Gathered` are not for direct use. They exist so that declaration files can name them. */
export declare namespace Gathered {
  // No caller passes `Delay`: see `NothingFound` in `inference/generics.ts`.

  /**
   * The result for each member of a union of fields. Inside a generic function, TypeScript puts
   * the constraint in place of `Fields`. `Original` keeps the type parameter for the function's caller.
   */
  type Each<Kinds, Fields, Fallbacks, Original = Fields> = Fields extends unknown
    ? Comparable<Kinds, Fields, Fallbacks, Original>[[Kinds, Fields] extends [never, never]
        ? 'outcome'
        : 'outcome']
    : never;

  /**
   * Lets a generic function declare `Gathered` as its return type. TypeScript cannot compare two
   * unresolved results by their structure, but it compares two of these by their type arguments.
   * The conditional index above keeps this interface in the type for as long as those are generic.
   *
   * @ts-ignore The compiler cannot verify `out` through conditional types. */
  interface Comparable<out Kinds, out Fields, out Fallbacks, out Original> {
    outcome: OutcomeOf<Kinds, true extends IsUnion<Original> ? Fields : Original, Fallbacks>;
  }

  type IsUnion<T, All = T> = T extends unknown ? (All extends T ? false : true) : never;

  /**
   * The fields, once the listed ones are awaited.
   *
   * @example Gathered.AllArrived<{ a: 'maybeNone' }, { a: Promise<1>; b: Promise<2> }>
   * // => { a: 1; b: Promise<2> }
   */
  type AllArrived<Kinds, Fields, Delay = unknown> = Fields extends unknown
    ? IsGeneric<Fields, Delay> extends true
      ? GenericArrived<Kinds, Fields>
      : EachArrived<
          Kinds,
          Kinds extends Kind
            ? Items<Fields, Delay>
            : Fields extends readonly unknown[]
              ? Items<Fields, Delay>
              : WithKeys<Fields, Listed<Kinds>>
        >
    : never;

  /** `EachArrived` under a name that a declaration file can use. */
  type GenericArrived<Kinds, Fields> = {
    [Key in keyof Fields]: FieldArrived<Kinds, Key, Fields[Key]>;
  };

  type FieldArrived<Kinds, Key, Field> = Key extends unknown
    ? Arrived<KindAt<Kinds, Key>, Field>
    : never;

  /**
   * TypeScript maps only a plain array or tuple item by item, so a subtype becomes a list of its items.
   *
   * @example Gathered.Items<RegExpMatchArray, unknown> // => string[]
   */
  type Items<Fields, Delay> =
    Surely<IsSubtypeOfArray<Fields>, Delay> extends true ? Fields[number & keyof Fields][] : Fields;

  /**
   * Fields of the type `object` or `unknown` may have any key. TypeScript infers those two types
   * when a result is passed to a function that takes a `Gathered<Kind, Fields>`.
   */
  type OrAnyFields<Kinds, Fields, Delay = unknown> = Fields extends unknown
    ? Surely<IsOpaque<Fields>, Delay> extends true
      ? Record<string, Unchecked> | (Kinds extends Kind ? Unchecked[] : never)
      : Fields
    : never;

  /**
   * The `value` of a success. The first branch is what a generic function sees inside: a plain
   * mapped type, which its own keys can index. Its caller gets one of the other branches.
   *
   * @example Gathered.Values<'maybeNone', { a: 1 | null; b?: 2 }, { b: 0 }>['b'] // => 2 | 0
   */
  type Values<Kinds, Fields, Fallbacks, Delay = unknown> = Fields extends unknown
    ? IsGeneric<Fields, Delay> extends true
      ? FieldValues<
          Kinds,
          Kinds extends Kind ? Fields : WithKeys<Fields, Listed<Kinds>>,
          Fallbacks
        > &
          object
      : IsList<Fields> extends true
        ? ItemValues<Kinds, Items<Fields, Delay>, Fallbacks>
        : FieldValues<
            Kinds,
            Kinds extends Kind
              ? WithKeys<NoSymbols<Fields>, keyof Fallbacks>
              : WithKeys<OrAnyFields<Kinds, Fields>, Listed<Kinds>>,
            Fallbacks
          > &
            KeptSymbols<Kinds, Fields>
    : never;

  /**
   * The `value` of a failure, in which each required field may be `undefined`.
   *
   * @example Gathered.Incomplete<{ a: 1; b: 2 }, 'a', 'b'> // => { a: 1 | undefined; b: 2 }
   */
  type Incomplete<Value, Required, Optional> = Value extends unknown
    ? {
        [Key in keyof Value]:
          Value[Key] | (Key extends Required ? (Key extends Optional ? never : undefined) : never);
      } & {}
    : never;

  /**
   * The error that each listed field can have. The branches are those of `Values`.
   *
   * @example Gathered.Errors<{ a: 'maybeNone' }, { a: 1 | null; b: 2 }> // => { a: 'missing' }
   */
  type Errors<Kinds, Fields, Delay = unknown> = Fields extends unknown
    ? IsGeneric<Fields, Delay> extends true
      ? Kinds extends Kind
        ? GenericErrors<Kinds, Fields>
        : // Generic keys can index the first part, and the second resolves the listed keys.
          GenericErrors<Kinds, OnlyListed<Kinds, Fields, Fields>> & {
            [Key in Listed<Kinds>]: FailureOf<Kinds[Key], FieldAt<Fields, Key>>;
          }
      : IsList<Fields> extends true
        ? ItemErrors<Kinds, OptionalItemsMissing<Kinds, Items<Fields, Delay>>>
        : FieldErrors<Kinds, Kinds extends Kind ? NoSymbols<Fields> : OnlyListed<Kinds, Fields>>
    : never;

  type FieldError<Kinds, Key, Field> = Key extends unknown
    ? FailureOf<KindAt<Kinds, Key>, Field>
    : never;

  /**
   * The `errors` of a result, which has only the keys that are not good.
   *
   * @example Gathered.SomeErrors<{ a: 404; b: 500 }, 'b'> // => { a?: 404; b?: 500 | 'pending' }
   */
  type SomeErrors<All, Queries> = All extends unknown
    ? { [Key in keyof All]?: All[Key] | OrPending<Key, Queries> } & {}
    : never;

  /**
   * The keys of a record, or the indexes of an array.
   *
   * @example Gathered.KeyOf<[1, 2]> // => '0' | '1'
   * @example Gathered.KeyOf<Record<string, 1>> // => string
   */
  type KeyOf<T> = T extends readonly unknown[]
    ? keyof T & (`${number}` | (number extends T['length'] ? number : never))
    : keyof T & (string extends keyof T ? string : unknown);

  /**
   * The keys that cannot fail the call: those with a fallback, and the items that a spec leaves out.
   *
   * @example Gathered.OptionalIn<{ 0: 'zod' }, [1, 2], never> // => '1'
   */
  type OptionalIn<Kinds, Fields, WithFallback> = Kinds extends Kind
    ? WithFallback
    : | WithFallback
      | Unlisted<Kinds, Fields extends readonly unknown[] ? KeyOf<Fields> : never, WithFallback>;

  /** The items that a spec leaves out, and the rest of a list if each listed item has a fallback. */
  type Unlisted<Kinds, Key, WithFallback> = Key extends unknown
    ? [Exclude<Spellings<keyof Kinds> & Spellings<Key>, WithFallback>] extends [never]
      ? Key
      : never
    : never;

  /** @example Gathered.QueriesAmong<{ a: 'query'; b: 'zod' }, 'a' | 'b'> // => 'a' */
  type QueriesAmong<Kinds, Key> = Key extends unknown
    ? [KindAt<Kinds, Key> & QueryKind] extends [never]
      ? never
      : Key
    : never;
}

/** Written in place, this test would add an array's methods to the fields of a generic record. */
type IsList<T> = T extends readonly unknown[] ? true : false;

type EachArrived<Kinds, Fields> = {
  [Key in keyof Fields]: Gathered.FieldArrived<Kinds, Key, Fields[Key]>;
} & {};

/**
 * @example IsOpaque<object> // => true
 * @example IsOpaque<{}> // => false
 */
type IsOpaque<T> = keyof T extends never
  ? [object, unknown] extends [T, string extends T ? T : unknown]
    ? true
    : false
  : false;

/** A call with one kind reads only the string keys. */
type NoSymbols<T> = keyof T extends string | number
  ? T
  : { [Key in keyof T as Exclude<Key, symbol>]: T[Key] };

/** Under these kinds, it may start from a spread. */
type KeptSymbols<Kinds, Fields> = keyof Fields extends string | number
  ? unknown
  : Kinds extends NoneKind
    ? { [Key in keyof Fields & symbol]?: Fields[Key] }
    : unknown;

type OnlyListed<Kinds, Fields, All = WithKeys<Fields, Listed<Kinds>>> = Pick<
  All,
  keyof All & Spellings<keyof Kinds>
>;

type FieldValues<Kinds, Fields, Fallbacks> = {
  -readonly [Key in keyof Fields]: OrFallback<
    KindAt<Kinds, Key>,
    Fields[Key],
    Lookup<Fallbacks, Key>
  >;
} & {};

/** `OfRest` are the fallbacks for the rest of a tuple: those that belong to no item before it. */
type ItemValues<
  Kinds,
  Items,
  Fallbacks,
  OfRest = Exclude<keyof Fallbacks, Spellings<keyof Items & `${number}`>>,
> = {
  -readonly [Index in keyof Items]: OrFallback<
    KindAt<Kinds, Index>,
    Items[Index],
    number extends Index ? Lookup<Fallbacks, OfRest> : Lookup<Fallbacks, Index>
  >;
};

/**
 * A fallback that fits the field's own type leaves that as it is, and any other widens it.
 *
 * @example OrFallback<'maybeNone', string[] | undefined, []> // => string[]
 * @example OrFallback<'maybeNone', string[] | undefined, null> // => string[] | null
 */
type OrFallback<FieldKind, Field, Fallback> = [Fallback] extends [never]
  ? Plain<FieldKind, Field>
  : Plain<FieldKind, Field> | Exclude<Fallback, Plain<FieldKind, Field>>;

type FieldErrors<Kinds, Fields> = {
  -readonly [Key in keyof Required<Fields>]: FailureOf<KindAt<Kinds, Key>, Fields[Key]>;
} & {};

/** The same for generic fields, with a type for each error that a declaration file can name. */
type GenericErrors<Kinds, Fields> = {
  -readonly [Key in keyof Required<Fields>]: Gathered.FieldError<Kinds, Key, Fields[Key]>;
} & {};

/** Under a spec, a list may be too short for a listed index, whose field is then `undefined`. */
type ItemErrors<Kinds, Items> = {
  -readonly [Index in keyof Items]: FailureOf<
    KindAt<Kinds, Index>,
    Items[Index] | (Kinds extends Kind ? never : number extends Index ? undefined : never)
  >;
};

/** An optional item would get the error `undefined` too, which is wrong where every error is `'missing'`. */
type OptionalItemsMissing<Kinds, Items> = [FailureOf<KindsIn<Kinds>, Items>] extends ['missing']
  ? Required<Items>
  : Items;

type OutcomeOf<Kinds, Fields, Fallbacks> = OutcomeFor<
  Kinds,
  Gathered.Values<Kinds, Fields, Fallbacks & {}>,
  Gathered.Errors<Kinds, Gathered.OrAnyFields<Kinds, Fields>>,
  Gathered.OptionalIn<Kinds, Fields, Spellings<SureKeys<Fallbacks>>>
>;

type OutcomeFor<Kinds, Value, Errors, Optional> = Kinds extends QueryKind
  ? QueryOutcome<Value, Errors, Optional, PropertyKey>
  : HasQuery<Kinds> extends true
    ? QueryOutcome<Value, Errors, Optional, Gathered.QueriesAmong<Kinds, Gathered.KeyOf<Errors>>>
    : Outcome<Value, Errors, Optional>;

type HasQuery<Kinds> = [KindsIn<Kinds> & QueryKind] extends [never] ? false : true;

// From here on, nothing knows of kinds. `Optional` are the keys that cannot fail the call.

type Outcome<Value, Errors, Optional> =
  | Success<Value, Gathered.SomeErrors<Errors, never>>
  | Failures<Value, Errors, Optional, never, never>;

/** `Queries` are the keys that may be loading or idle. */
type QueryOutcome<Value, Errors, Optional, Queries> =
  | (Success<Value, Gathered.SomeErrors<Errors, Queries>> &
      Pending<[Extract<Optional, Queries>] extends [never] ? false : boolean>)
  | (Failures<Value, Errors, Optional, Queries, never> & Pending<false>)
  | (Failures<Value, Errors, Optional, Queries, Queries> & Pending<true>);

// A success and a failure have the same keys, so that a destructured result still narrows.
type Success<Value, Errors> = {
  /** Whether every listed field that has no fallback is good. */
  ok: true;
  /** The unwrapped fields. One that is not good holds its fallback, or else `undefined`. */
  value: Value;
  /** The error of each field that is not good, whether or not it has a fallback. */
  errors: Errors;
  /** Unless `ok`: the first required field that has failed, or else the first that is loading or idle. */
  field?: undefined;
  /** Unless `ok`: the error of `field`. */
  error?: undefined;
};

type Failure<Value, Errors, Field, Error> = {
  /** Whether every listed field that has no fallback is good. */
  ok: false;
  /** The unwrapped fields. One that is not good holds its fallback, or else `undefined`. */
  value: Value;
  /** The error of each field that is not good, whether or not it has a fallback. */
  errors: Errors;
  /** Unless `ok`: the first required field that has failed, or else the first that is loading or idle. */
  field: Field;
  /** Unless `ok`: the error of `field`. */
  error: Error;
};

type Pending<Is> = {
  /** Whether a query is loading, or `field` is idle. */
  pending: Is;
};

/**
 * A union with a member for each key that can fail the call. A key in `Waiting` may have the error
 * `'pending'`. The last three parameters are local names, so that each is worked out once.
 */
type Failures<
  Value,
  Errors,
  Optional,
  Queries,
  Waiting,
  Required extends keyof Errors = Exclude<Gathered.KeyOf<Errors>, Optional>,
  SomeValues = Gathered.Incomplete<Value, Required, Optional>,
  SomeErrors = Gathered.SomeErrors<Errors, Queries>,
> = {
  [Key in Required]-?: Failure<
    SomeValues,
    SomeErrors,
    FieldName<Errors, Key>,
    Errors[Key & keyof Errors] | OrPending<Key, Waiting>
  >;
}[Required];

/** The first test gives `never` for a call with no query, even where `Key` is generic. */
type OrPending<Key, Waiting> = [Waiting] extends [never]
  ? never
  : Key extends Waiting
    ? 'pending'
    : never;

/**
 * A key as `field` holds it at run time: a number for an array, and a string for a record.
 *
 * @example FieldName<[1, 2], '0'> // => 0
 * @example FieldName<{ 0: 1 }, 0> // => '0'
 */
type FieldName<T, Key> = T extends unknown
  ? IsList<T> extends true
    ? Key extends `${infer Index extends number}`
      ? Index
      : number
    : Key extends number
      ? `${Key}`
      : Key & string
  : never;
