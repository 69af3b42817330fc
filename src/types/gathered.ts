// The result of `gather`. Only `Gathered` is exported: a hover then shows the other aliases by name,
// and a user's declaration file spells them out.
import type { Surely } from './checked.js';
import type { FailureOf, Kind, QueryKind } from './kinds.js';
import type {
  Arrived,
  IsSubtypeOfArray,
  KindAt,
  KindsIn,
  Listed,
  Lookup,
  Plain,
  Spellings,
  SureKeys,
  Unchecked,
  WithKeys,
} from './spec.js';

/**
 * What `gather` gives for these kinds, fields and fallbacks.
 *
 * @example
 * type Page = Gathered<'settled', { tips: PromiseSettledResult<string[]> }, { tips: [] }>;
 */
export type Gathered<Kinds, Fields, Fallbacks = {}> = Gathered.Each<Kinds, Fields, Fallbacks>;

// These stay unresolved in a generic function, so its declaration must be able to name them.
// `When` is always `unknown`. It holds `Surely` back until the fields are filled in.
export declare namespace Gathered {
  /** In a generic function, TypeScript puts the constraint in place of `W`. `Whole` keeps the caller's type. */
  type Each<K, W, B, Whole = W> = W extends unknown
    ? OutcomeOf<K, true extends IsUnion<Whole> ? W : Whole, B>
    : never;

  /** The fields `P`, once the listed ones are awaited. */
  type AllArrived<K, P, When = unknown> = P extends unknown
    ? EachArrived<
        K,
        K extends Kind
          ? Items<P, When>
          : P extends readonly unknown[]
            ? Items<P, When>
            : WithKeys<P, Listed<K>>
      >
    : never;

  type FieldArrived<K, F, V> = F extends unknown ? Arrived<KindAt<K, F>, V> : never;

  /** TypeScript maps only a plain array or tuple item by item, so a subtype becomes a list of its items. */
  type Items<W, When> = Surely<IsSubtypeOfArray<W>, When> extends true ? W[number & keyof W][] : W;

  /** `object` and `unknown` may have any field. They are all that TypeScript infers from a result. */
  type OrAnyFields<K, W, When = unknown> = W extends unknown
    ? Surely<IsOpaque<W>, When> extends true
      ? Record<string, Unchecked> | (K extends Kind ? Unchecked[] : never)
      : W
    : never;

  type Values<K, W, B, When = unknown> = W extends unknown
    ? IsList<W> extends true
      ? ItemValues<K, Items<W, When>, B>
      : FieldValues<
          K,
          K extends Kind ? WithKeys<NoSymbols<W>, keyof B> : WithKeys<OrAnyFields<K, W>, Listed<K>>,
          B
        >
    : never;

  type Errors<K, W, When = unknown> = W extends unknown
    ? IsList<W> extends true
      ? ItemErrors<K, Items<W, When>>
      : FieldErrors<K, K extends Kind ? NoSymbols<W> : OnlyListed<K, WithKeys<W, Listed<K>>>>
    : never;

  /** The keys of a record, or the indexes of an array. A dictionary has `string`, and a list `number`. */
  type KeyOf<R> = R extends readonly unknown[]
    ? keyof R & (`${number}` | (number extends R['length'] ? number : never))
    : keyof R & (string extends keyof R ? string : unknown);

  type OptionalIn<K, W, Optional> = K extends Kind
    ? Optional
    : Optional | Unlisted<K, W extends readonly unknown[] ? KeyOf<W> : never, Optional>;

  /** The items that a spec leaves out, and the rest of a list if each listed item has a fallback. */
  type Unlisted<K, F, Optional> = F extends unknown
    ? [Exclude<Spellings<keyof K> & Spellings<F>, Optional>] extends [never]
      ? F
      : never
    : never;

  type QueriesAmong<K, F> = F extends unknown
    ? [KindAt<K, F> & QueryKind] extends [never]
      ? never
      : F
    : never;
}

/** Written in place, this test would add an array's methods to the fields of a generic record. */
type IsList<W> = W extends readonly unknown[] ? true : false;

type IsUnion<T, All = T> = T extends unknown ? (All extends T ? false : true) : never;

type EachArrived<K, P> = { [F in keyof P]: Gathered.FieldArrived<K, F, P[F]> } & {};

type OutcomeOf<K, W, B> = OutcomeFor<
  K,
  Gathered.Values<K, W, B>,
  Gathered.Errors<K, Gathered.OrAnyFields<K, W>>,
  Gathered.OptionalIn<K, W, Spellings<SureKeys<B>>>
>;

type IsOpaque<W> = keyof W extends never
  ? [object, unknown] extends [W, string extends W ? W : unknown]
    ? true
    : false
  : false;

/** One kind copies no symbol. */
type NoSymbols<W> = keyof W extends string | number
  ? W
  : { [F in keyof W as Exclude<F, symbol>]: W[F] };

type OnlyListed<S, W> = Pick<W, keyof W & Spellings<keyof S>>;

type OutcomeFor<K, V, E, Optional> = K extends QueryKind
  ? QueryOutcome<V, E, Optional, PropertyKey>
  : HasQuery<K> extends true
    ? QueryOutcome<V, E, Optional, Gathered.QueriesAmong<K, Gathered.KeyOf<E>>>
    : Outcome<V, E, Optional>;

type HasQuery<K> = [KindsIn<K> & QueryKind] extends [never] ? false : true;

type FieldValues<K, W, B> = {
  -readonly [F in keyof W]: OrFallback<KindAt<K, F>, W[F], Lookup<B, F>>;
} & {};

/** The rest of a tuple takes no fallback that belongs to one of the items before it. */
type ItemValues<K, W, B, Rest = Exclude<keyof B, Spellings<keyof W & `${number}`>>> = {
  -readonly [F in keyof W]: OrFallback<
    KindAt<K, F>,
    W[F],
    number extends F ? Lookup<B, Rest> : Lookup<B, F>
  >;
};

/** A fallback such as `[]` takes the field's own type, where `null` widens it. */
type OrFallback<K, V, Fallback> = [Fallback] extends [never]
  ? Plain<K, V>
  : Plain<K, V> | Exclude<Fallback, Plain<K, V>>;

type FieldErrors<K, W> = { -readonly [F in keyof Required<W>]: FailureOf<KindAt<K, F>, W[F]> } & {};

/** A list may be too short for an index of the spec. */
type ItemErrors<K, W> = {
  -readonly [F in keyof W]: FailureOf<
    KindAt<K, F>,
    W[F] | (K extends Kind ? never : number extends F ? undefined : never)
  >;
};

// From here on, nothing knows of kinds. `Optional` are the keys that cannot fail the call.

type Outcome<Value, Errors, Optional> =
  Success<Value, Sparse<Errors, never>> | Failures<Value, Errors, Optional, never, never>;

/** `Queries` are the keys that may be loading or idle. */
type QueryOutcome<Value, Errors, Optional, Queries> =
  | (Success<Value, Sparse<Errors, Queries>> &
      Pending<[Extract<Optional, Queries>] extends [never] ? false : boolean>)
  | (Failures<Value, Errors, Optional, Queries, never> & Pending<false>)
  | (Failures<Value, Errors, Optional, Queries, Queries> & Pending<true>);

// Both have every key, so that a destructured result still narrows.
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

/** A member for each field that can fail the call. Those in `Waiting` may have the error `'pending'`. */
type Failures<
  Value,
  Errors,
  Optional,
  Queries,
  Waiting,
  Required extends keyof Errors = Exclude<Gathered.KeyOf<Errors>, Optional>,
  Partly = Incomplete<Value, Required, Optional>,
  Shown = Sparse<Errors, Queries>,
> = {
  [F in Required]: Failure<Partly, Shown, FieldName<Errors, F>, Errors[F] | OrPending<F, Waiting>>;
}[Required];

/** The first test decides a call with no query even where `F` is generic. */
type OrPending<F, Waiting> = [Waiting] extends [never]
  ? never
  : F extends Waiting
    ? 'pending'
    : never;

type Incomplete<Value, Required, Optional> = {
  [F in keyof Value]:
    Value[F] | (F extends Required ? (F extends Optional ? never : undefined) : never);
} & {};

type Sparse<Errors, Queries> = {
  [F in keyof Errors]?: Errors[F] | (F extends Queries ? 'pending' : never);
} & {};

/** At run time, an array's key is a number, and a record's is a string. */
type FieldName<R, F> = R extends readonly unknown[]
  ? F extends `${infer Index extends number}`
    ? Index
    : number
  : F extends number
    ? `${F}`
    : F & string;
