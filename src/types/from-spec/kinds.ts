import type { LiteralsOnly } from '../inference/hints.js';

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
 * `value` and `error` read those two back out of `Field`, a library's own type for the field.
 * A row with `LiteralsOnly` is one that the hook of a library would otherwise infer its types from.
 */
interface Rows<T, E, Field, Delay = unknown> {
  maybeNone: {
    field: T | null | undefined;
    value: NonNullable<Field>;
    error: 'missing';
  };
  maybeEmpty: {
    field: T | '' | null | undefined;
    value: Exclude<NonNullable<Field>, ''>;
    error: 'missing';
  };

  maybeError: {
    field: Result<T, E>;
    value: At<Field, 'value', { ok: true }>;
    error: ErrorAt<Field, 'error', { ok: false }>;
  };
  settled: {
    field: { status: 'fulfilled'; value: T } | { status: 'rejected'; reason: E };
    value: At<Field, 'value'>;
    error: ErrorAt<Field, 'reason'>;
  };
  neverthrow: {
    field: { isOk(): boolean; value: T } | { isOk(): boolean; error: E };
    value: At<Field, 'value'>;
    error: ErrorAt<Field, 'error'>;
  };
  effectResult: {
    field: { _tag: 'Success'; success: T } | { _tag: 'Failure'; failure: E };
    value: At<Field, 'success'>;
    error: ErrorAt<Field, 'failure'>;
  };
  effectExit: {
    field: { _tag: 'Success'; value: T } | { _tag: 'Failure'; cause: E };
    value: At<Field, 'value'>;
    error: ErrorAt<Field, 'cause'>;
  };
  either: {
    field: { _tag: 'Right'; right: T } | { _tag: 'Left'; left: E };
    value: At<Field, 'right'>;
    error: ErrorAt<Field, 'left'>;
  };
  option: {
    field: { _tag: 'Some'; value: T } | { _tag: 'None' };
    value: At<Field, 'value'>;
    error: 'missing';
  };
  trueMyth: {
    field: { isOk: true; value: T } | { isOk: false; error: E };
    value: At<Field, 'value', { isOk: true }>;
    error: ErrorAt<Field, 'error', { isOk: false }>;
  };

  zod: {
    field: { success: true; data: T } | { success: false; error: E };
    value: At<Field, 'data', { success: true }>;
    error: ErrorAt<Field, 'error', { success: false }>;
  };
  standardSchema: {
    // `error` keeps out the results of other libraries, which have a `value` too.
    field: { value: T; issues?: undefined; error?: never } | { issues: E & {} };
    value: At<Field, 'value', { issues?: undefined; value: unknown }>;
    error: ErrorAt<Field, 'issues', { issues: {} }>;
  };
  dataError: {
    field: LiteralsOnly<Answer<T, E>, Delay>;
    value: DataOf<Field>;
    error: ErrorOfAnswer<Field>;
  };

  query: {
    field: { status: 'success'; data: T } | { status: 'error'; error: E } | Waiting;
    value: At<Field, 'data', { status: 'success' }>;
    error: At<Field, 'error', { status: 'error' }>;
  };
  queryData: {
    field: LiteralsOnly<
      | { status: 'success'; data: T }
      | { status: 'error'; error: E; data?: T | undefined }
      | (Waiting & { data?: undefined })
      | (Untagged<T | undefined, E> & OtherHooks),
      Delay
    >;
    value: At<Field, 'data', { status: 'success' }> | Exclude<At<Field, 'data'>, undefined>;
    error: ErrorOfHook<Field>;
  };
  swr: {
    field: LiteralsOnly<Untagged<T | undefined, E>, Delay>;
    value: DataOfHook<Field, 'data'>;
    error: ErrorOfHook<Field>;
  };
  rtkQuery: {
    // TanStack Query has `isFetching` too. Only RTK Query has `isUninitialized`.
    field: LiteralsOnly<
      {
        currentData?: T | undefined;
        error?: E | undefined;
        isFetching: boolean;
        isUninitialized: boolean;
      },
      Delay
    >;
    value: DataOfHook<Field, 'currentData'>;
    error: NonNullable<At<Field, 'error'>>;
  };
  apollo: {
    field: LiteralsOnly<
      | { dataState: 'complete'; data: T; error?: E | undefined }
      | { dataState: 'empty' | 'partial' | 'streaming'; error?: E | undefined },
      Delay
    >;
    value: At<Field, 'data', { dataState: 'complete' }>;
    error: NonNullable<At<Field, 'error'>>;
  };
  urql: {
    field: LiteralsOnly<
      { fetching: boolean; data?: T | null | undefined; error?: E | undefined },
      Delay
    >;
    value: NonNullable<At<Field, 'data'>>;
    error: NonNullable<At<Field, 'error'>>;
  };
  vueQuery: {
    field: LiteralsOnly<
      {
        status: { value: 'idle' | 'pending' | 'success' | 'error' };
        data: { value: T | undefined };
        error: { value: E | null | undefined };
      },
      Delay
    >;
    value: Exclude<At<At<Field, 'data'>, 'value'>, undefined> | SelectedBy<Field>;
    error: NonNullable<At<At<Field, 'error'>, 'value'>>;
  };
  gathered: {
    field: Result<T, E> & { errors: object };
    value: At<Field, 'value', { ok: true }>;
    error: Exclude<At<Field, 'error', { ok: false }>, 'pending'>;
  };
}

/**
 * The type at `Key`, in those members of a union that are a `Variant`.
 *
 * @example At<Result<1, 2>, 'value', { ok: true }> // => 1
 */
export type At<Field, Key extends string, Variant = unknown> = Kind.PayloadAt<Field, Key, Variant>;

/**
 * `At` for an error. A field that is `null` or `undefined` has the error `undefined`.
 *
 * @example ErrorAt<Result<1, 2> | null, 'error'> // => 2 | undefined
 */
type ErrorAt<Field, Key extends string, Variant = unknown> = Field extends null | undefined
  ? undefined
  : At<Field, Key, Variant>;

/** TanStack Query 4 says `'loading'`, and a mutation that has not been called says `'idle'`. */
type Waiting = { status: 'pending' | 'loading' | 'idle' };

/** Keys of RTK Query, Apollo and urql, whose `data` may be old or partial. */
type OtherHooks = Partial<Record<OtherKey, undefined>>;
type OtherKey = 'status' | 'currentData' | 'loading' | 'networkStatus' | 'dataState' | 'fetching';

/** `{ data, error }`. `value` keeps out the libraries whose success has an `error` key and no `data`. */
type Untagged<T, E> = { data?: T; error?: E | null | undefined; value?: undefined };

/** What a client such as Supabase or openapi-fetch gives. An optional `data` may hold `undefined`. */
type Answer<T, E> =
  | { data: T; error?: E | null | undefined }
  | { error: E & {} }
  | NoBody
  | (undefined extends T ? Untagged<T, E> & { response?: undefined } : never);

/** A failure of openapi-fetch with no body, which only `response.ok` shows. */
type NoBody = { data?: never; error: undefined; response: object };

/**
 * The `data` of those members of `Field` that may have no error.
 *
 * @example DataOf<{ data: 1; error: null } | { data: null; error: Error }> // => 1
 */
type DataOf<Field> = Field extends NoBody
  ? never
  : Field extends { error: infer E }
    ? [E & (null | undefined)] extends [never]
      ? never
      : 'data' extends keyof Field
        ? Field['data']
        : undefined
    : At<Field, 'data'>;

/**
 * The error `undefined`, if a field can fail with no `error` and no `response`, just by lacking `data`.
 *
 * @example Silent<{ data?: 1; error?: Error }> // => undefined
 * @example Silent<{ data: 1; error: null }> // => never
 */
type Silent<Field> = Field extends { data: unknown } | { response: {} } | { error: {} }
  ? never
  : // A bare `{ error: null }` is good.
    Field extends { error: {} | null }
    ? [Exclude<keyof Field, 'data' | 'error'>] extends [never]
      ? never
      : undefined
    : undefined;

// Each of the next three is one conditional type, so that a generic function can read it by its constraint.

/** A success may have no data, if its library's type says so. */
type DataOfHook<Field, Key extends string> = Field extends { isSuccess: true } & Record<
  Key,
  infer Data
>
  ? Data
  : Exclude<At<Field, Key>, undefined>;

type ErrorOfHook<Field> = Field extends { status: 'error'; error: infer E }
  ? E
  : NonNullable<At<Field, 'error'>> | Reported<Field, undefined>;

type ErrorOfAnswer<Field> = Field extends unknown
  ? NonNullable<At<Field, 'error'>> | At<Field, 'response'> | Silent<Field> | Reported<Field, Field>
  : never;

/**
 * The `errors` of a field that may have no `error`, and `Else` if a flag or a status may say that it failed.
 *
 * @example Reported<{ data: 1; errors?: [404] }, 0> // => [404]
 * @example Reported<{ ok: true; data: 1 } | { ok: false; data: null }, 0> // => 0
 */
type Reported<Field, Else> = Field extends { error: {} } | { isError: boolean }
  ? never
  : | NonNullable<At<Field, 'errors'>>
    | ([FailureSigns<Field, At<Field, 'status'>>] extends [never] ? never : Else);

/** Supabase has a numeric `status` too, but says all in `error`. */
type FailureSigns<Field, Status> =
  | (At<Field, 'ok' | 'success'> & false)
  | (Status & ('error' | 'fail' | 'failed' | 'failure'))
  | ('error' extends keyof Field ? never : Exclude<`${Status & number}`, `${2 | 3}${string}`>);

/** The data of a success in Vue Query or Pinia Colada, which may be `undefined`. */
type SelectedBy<Field> = Field extends { state: { value: infer State } }
  ? At<State, 'data', { status: 'success' }>
  : Field extends { status: { value: 'success' }; data: { value: infer Data } }
    ? Data
    : never;

/** The name of a kind, such as `'settled'`. */
export type Kind = keyof Rows<never, never, never> & string;

/** The types inside the namespace `Kind` are not for direct use. They exist so that declaration files can name them. */
export declare namespace Kind {
  type PayloadAt<Field, Key extends string, Variant> = Field extends Variant
    ? Key extends keyof Field
      ? Field[Key]
      : never
    : never;
}

/** The kinds that can be loading or idle, and then have the error `'pending'`. */
export type QueryKind =
  'query' | 'queryData' | 'swr' | 'rtkQuery' | 'apollo' | 'urql' | 'vueQuery' | 'gathered';

/** The kinds that have no tag to go by, so that much else fits their shape. */
export type UntaggedKind = 'dataError' | 'swr' | 'queryData';

/** The kinds whose field is the value itself, and so may be anything, or absent. */
export type NoneKind = {
  [FieldKind in Kind]: undefined extends FieldOf<FieldKind, never> ? FieldKind : never;
}[Kind];

export type ResultKind = Exclude<Kind, NoneKind>;

/**
 * The field that holds a value `T` or an error `E`, under a kind.
 *
 * @example FieldOf<'maybeError', 1, 2> // => Result<1, 2>
 */
export type FieldOf<FieldKind, T = unknown, E = unknown, Delay = unknown> = Rows<
  T,
  E,
  never,
  Delay
>[FieldKind & Kind]['field'];

/** @example ValueOf<'maybeError', Result<1, 2>> // => 1 */
export type ValueOf<FieldKind, Field> = Rows<never, never, Field>[FieldKind & Kind]['value'];

/** @example FailureOf<'query', { status: 'error'; error: 404 }> // => 404 */
export type FailureOf<FieldKind, Field> = Rows<never, never, Field>[FieldKind & Kind]['error'];

/**
 * `FailureOf`, or for a query that is loading or idle, `'pending'`.
 *
 * @example ErrorOf<'query', { status: 'error'; error: 404 }> // => 404 | 'pending'
 */
export type ErrorOf<FieldKind, Field> = FieldKind extends unknown
  ? FailureOf<FieldKind, Field> | (FieldKind extends QueryKind ? 'pending' : never)
  : never;

/** The kinds with a tag that a field fits. Many such results also fit a kind that has none. */
export type TaggedKindsOf<Field> = KindsOf<Field, Exclude<ResultKind, UntaggedKind | 'gathered'>>;

/**
 * Those of the given kinds that a field fits.
 *
 * @example KindsOf<Result<1, 2>, 'maybeError' | 'zod'> // => 'maybeError'
 */
export type KindsOf<Field, FieldKind> = [Field] extends [null | undefined]
  ? never
  : FieldKind extends Kind
    ? [NonNullable<Field>] extends [FieldOf<FieldKind>]
      ? FieldKind
      : never
    : never;
