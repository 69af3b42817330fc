import type { NoContextualType } from './inference.js';

/** A success that holds a `T`, or a failure that holds an `E`. */
export type Result<T, E> =
  | {
      /** Whether this is a success. */
      ok: true;
      /** The plain value. */
      value: T;
    }
  | {
      /** Whether this is a success. */
      ok: false;
      /** What went wrong. From a converter, the wrapper itself. */
      error: E;
    };

/**
 * One row per kind. `field` is what a wrapper holds for a value `T` and an error `E`.
 * `value` and `error` read those two back out of `V`, a library's own type for the field.
 */
interface Rows<T, E, V, Any = unknown> {
  maybeNone: {
    field: T | null | undefined;
    value: NonNullable<V>;
    error: 'missing';
  };
  maybeEmpty: {
    field: T | '' | null | undefined;
    value: Exclude<NonNullable<V>, ''>;
    error: 'missing';
  };

  maybeError: {
    field: Result<T, E>;
    value: At<V, 'value', { ok: true }>;
    error: ErrorAt<V, 'error', { ok: false }>;
  };
  settled: {
    field: { status: 'fulfilled'; value: T } | { status: 'rejected'; reason: E };
    value: At<V, 'value'>;
    error: ErrorAt<V, 'reason'>;
  };
  neverthrow: {
    field: { isOk(): boolean; value: T } | { isOk(): boolean; error: E };
    value: At<V, 'value'>;
    error: ErrorAt<V, 'error'>;
  };
  effectResult: {
    field: { _tag: 'Success'; success: T } | { _tag: 'Failure'; failure: E };
    value: At<V, 'success'>;
    error: ErrorAt<V, 'failure'>;
  };
  effectExit: {
    field: { _tag: 'Success'; value: T } | { _tag: 'Failure'; cause: E };
    value: At<V, 'value'>;
    error: ErrorAt<V, 'cause'>;
  };
  either: {
    field: { _tag: 'Right'; right: T } | { _tag: 'Left'; left: E };
    value: At<V, 'right'>;
    error: ErrorAt<V, 'left'>;
  };
  option: {
    field: { _tag: 'Some'; value: T } | { _tag: 'None' };
    value: At<V, 'value'>;
    error: 'missing';
  };
  trueMyth: {
    field: { isOk: true; value: T } | { isOk: false; error: E };
    value: At<V, 'value', { isOk: true }>;
    error: ErrorAt<V, 'error', { isOk: false }>;
  };

  zod: {
    field: { success: true; data: T } | { success: false; error: E };
    value: At<V, 'data', { success: true }>;
    error: ErrorAt<V, 'error', { success: false }>;
  };
  standardSchema: {
    // `error` keeps out the results of other libraries, which have a `value` too.
    field: { value: T; issues?: undefined; error?: never } | { issues: E & {} };
    value: At<V, 'value', { issues?: undefined; value: unknown }>;
    error: ErrorAt<V, 'issues', { issues: {} }>;
  };
  dataError: {
    field: NoContextualType<Answer<T, E>, Any>;
    value: DataOf<V>;
    error: NonNullable<At<V, 'error'>> | At<V, 'response'> | Silent<V>;
  };

  query: {
    field: { status: 'success'; data: T } | { status: 'error'; error: E } | Waiting;
    value: At<V, 'data', { status: 'success' }>;
    error: At<V, 'error', { status: 'error' }>;
  };
  queryData: {
    field: NoContextualType<
      | { status: 'success'; data: T }
      | { status: 'error'; error: E; data?: T | undefined }
      | (Waiting & { data?: undefined })
      | (Untagged<T | undefined, E> & OtherHooks),
      Any
    >;
    value: At<V, 'data', { status: 'success' }> | Exclude<At<V, 'data'>, undefined>;
    error: At<V, 'error', { status: 'error' }> | NonNullable<At<V, 'error'>>;
  };
  swr: {
    field: NoContextualType<Untagged<T | undefined, E>, Any>;
    value: Exclude<At<V, 'data'>, undefined>;
    error: NonNullable<At<V, 'error'>>;
  };
  rtkQuery: {
    // TanStack Query has `isFetching` too. Only RTK Query has `isUninitialized`.
    field: NoContextualType<
      {
        currentData?: T | undefined;
        error?: E | undefined;
        isFetching: boolean;
        isUninitialized: boolean;
      },
      Any
    >;
    value: Exclude<At<V, 'currentData'>, undefined>;
    error: NonNullable<At<V, 'error'>>;
  };
  apollo: {
    field: NoContextualType<
      | { dataState: 'complete'; data: T; error?: E | undefined }
      | { dataState: 'empty' | 'partial' | 'streaming'; error?: E | undefined },
      Any
    >;
    value: At<V, 'data', { dataState: 'complete' }>;
    error: NonNullable<At<V, 'error'>>;
  };
  urql: {
    field: NoContextualType<
      { fetching: boolean; data?: T | null | undefined; error?: E | undefined },
      Any
    >;
    value: NonNullable<At<V, 'data'>>;
    error: NonNullable<At<V, 'error'>>;
  };
  vueQuery: {
    field: NoContextualType<
      {
        status: { value: 'idle' | 'pending' | 'success' | 'error' };
        data: { value: T | undefined };
        error: { value: E | null | undefined };
      },
      Any
    >;
    value: Exclude<At<At<V, 'data'>, 'value'>, undefined> | SelectedBy<V>;
    error: NonNullable<At<At<V, 'error'>, 'value'>>;
  };
  gathered: {
    field: Result<T, E> & { errors: object };
    value: At<V, 'value', { ok: true }>;
    error: Exclude<At<V, 'error', { ok: false }>, 'pending'>;
  };
}

export type At<V, Key extends string, Variant = unknown> = Kind.PayloadAt<V, Key, Variant>;

/** `At`, and the error that is read from a result which is not there. */
type ErrorAt<V, Key extends string, Variant = unknown> = V extends null | undefined
  ? undefined
  : At<V, Key, Variant>;

/** TanStack Query 4 says `'loading'`. */
type Waiting = { status: 'pending' | 'loading' };

/** Keys of RTK Query, Apollo and urql, whose `data` may be old or partial. */
type OtherHooks = Partial<Record<OtherKey, undefined>>;
type OtherKey = 'status' | 'currentData' | 'loading' | 'networkStatus' | 'dataState' | 'fetching';

/** `value` keeps out the libraries whose success has an `error` key and no `data`. */
type Untagged<T, E> = { data?: T; error?: E | null | undefined; value?: undefined };

type Answer<T, E> =
  | { data: T; error?: E | null | undefined }
  | { error: E & {} }
  | NoBody
  | (Untagged<T, E> & { response?: undefined });

/** A failure that only its response shows. */
type NoBody = { data?: never; error: undefined; response: object };

/** The `data` of those members of `V` that may have no error. */
type DataOf<V> = V extends NoBody
  ? never
  : V extends { error: infer E }
    ? [E & (null | undefined)] extends [never]
      ? never
      : 'data' extends keyof V
        ? V['data']
        : undefined
    : At<V, 'data'>;

/** `undefined`, if a member of `V` may fail by lacking `data`, with no error and no response to show. */
type Silent<V> = V extends { data: unknown } | { response: {} } | { error: {} }
  ? never
  : // A bare `{ error: null }` is good.
    V extends { error: {} | null }
    ? [Exclude<keyof V, 'data' | 'error'>] extends [never]
      ? never
      : undefined
    : undefined;

/** The data of a success in Vue Query or Pinia Colada, which may be `undefined`. */
type SelectedBy<V> = V extends { state: { value: infer State } }
  ? At<State, 'data', { status: 'success' }>
  : V extends { status: { value: 'success' }; data: { value: infer Data } }
    ? Data
    : never;

/** The name of a kind, such as `'settled'`. */
export type Kind = keyof Rows<never, never, never> & string;

// In a namespace, so that the declaration of a user's generic function can name it.
export declare namespace Kind {
  /** The type at `Key`, in those members of the union `V` that are a `Variant`. */
  type PayloadAt<V, Key extends string, Variant> = V extends Variant
    ? Key extends keyof V
      ? V[Key]
      : never
    : never;
}

/** The kinds that can be loading or idle, and then have the error `'pending'`. */
export type QueryKind =
  'query' | 'queryData' | 'swr' | 'rtkQuery' | 'apollo' | 'urql' | 'vueQuery' | 'gathered';

/** The kinds that have no tag to go by, so that much else fits their shape. */
export type UntaggedKind = 'dataError' | 'swr' | 'queryData';

/** The kinds whose field is the value itself, and so may be anything, or absent. */
export type NoneKind = { [K in Kind]: undefined extends FieldOf<K, never> ? K : never }[Kind];

export type ResultKind = Exclude<Kind, NoneKind>;

export type FieldOf<K, T = unknown, E = unknown, Any = unknown> = Rows<T, E, never, Any>[K &
  Kind]['field'];
export type ValueOf<K, V> = Rows<never, never, V>[K & Kind]['value'];
export type FailureOf<K, V> = Rows<never, never, V>[K & Kind]['error'];
export type ErrorOf<K, V> = K extends unknown
  ? FailureOf<K, V> | (K extends QueryKind ? 'pending' : never)
  : never;

/** The kinds with a tag that a field fits. Many such results also fit a kind that has none. */
export type TaggedKindsOf<V> = KindsOf<V, Exclude<ResultKind, UntaggedKind | 'gathered'>>;

export type KindsOf<V, K> = [V] extends [null | undefined]
  ? never
  : K extends Kind
    ? [NonNullable<V>] extends [FieldOf<K>]
      ? K
      : never
    : never;
