// The result of `gather`. Only `Gathered` is exported: a hover then shows the other aliases by name,
// and a user's declaration file spells them out.
import type { OnceKnown } from './inference.js';
import type { FailureOf, Kind, QueryKind } from './kinds.js';
import type { KeyOf, KindAt, Listed, Lookup, Plain, Spellings, WithKeys } from './spec.js';

/**
 * What `gather` gives for these kinds, fields and fallbacks.
 *
 * @example
 * type Page = Gathered<'settled', { tips: PromiseSettledResult<string[]> }, { tips: [] }>;
 */
export type Gathered<Kinds, Fields, Fallbacks = {}> = Fields extends unknown
  ? OnceKnown<Kinds, OutcomeOf<Kinds, Fields, Fallbacks>>
  : never;

type OutcomeOf<K, W, B, Optional = Spellings<keyof B>> = W extends readonly unknown[]
  ? OutcomeFor<K, Values<K, W, B>, ItemErrors<K, W>, Optional | Unlisted<K, KeyOf<W>, Optional>>
  : K extends Kind
    ? OutcomeFor<
        K,
        Values<K, WithKeys<NoSymbols<W>, keyof B>, B>,
        FieldErrors<K, NoSymbols<W>>,
        Optional
      >
    : OutcomeFor<
        K,
        Values<K, WithKeys<W, Listed<K>>, B>,
        FieldErrors<K, OnlyListed<K, WithKeys<W, Listed<K>>>>,
        Optional
      >;

/** One kind copies no symbol. */
type NoSymbols<W> = [keyof W & symbol] extends [never]
  ? W
  : { [F in keyof W as Exclude<F, symbol>]: W[F] };

type OnlyListed<S, W> = Pick<W, keyof W & Spellings<keyof S>>;

type OutcomeFor<K, V, E, Optional> = [KindsIn<K> & QueryKind] extends [never]
  ? Outcome<V, E, Optional>
  : QueryOutcome<V, E, Optional, K extends Kind ? PropertyKey : QueriesAmong<K, KeyOf<E>>>;

type KindsIn<K> = K extends Kind ? K : K[keyof K];
type QueriesAmong<K, F> = F extends unknown
  ? [KindAt<K, F> & QueryKind] extends [never]
    ? never
    : F
  : never;

type Values<K, W, B> = {
  -readonly [F in keyof W]: OrFallback<KindAt<K, F>, W[F], Lookup<B, F>>;
} & {};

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

/** The items that a spec leaves out, and the rest of a list if each listed item has a fallback. */
type Unlisted<K, F, Optional> = K extends Kind
  ? never
  : F extends unknown
    ? [Exclude<Spellings<keyof K> & Spellings<F>, Optional>] extends [never]
      ? F
      : never
    : never;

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
  Required = Exclude<KeyOf<Errors>, Optional>,
> = EachFailure<
  Incomplete<Value, Required, Optional>,
  Sparse<Errors, Queries>,
  Errors,
  Required & keyof Errors,
  Waiting
>;

type EachFailure<Value, Shown, Errors, F extends keyof Errors, Waiting> = F extends unknown
  ? Failure<Value, Shown, FieldName<Errors, F>, Errors[F] | (F extends Waiting ? 'pending' : never)>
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
  ? Extract<Spellings<F>, number>
  : F extends number
    ? `${F}`
    : F;
