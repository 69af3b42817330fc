/** A success that holds a `T`, or a failure that holds an `E`. */
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

/**
 * One row per kind. `field` is what a wrapper holds for a value `T` and an error `E`.
 * `value` and `error` read those two back out of `V`, a library's own type for the field.
 * `loading` is the error of a field that has not failed, but is not there yet.
 */
// prettier-ignore
interface Rows<T, E, V, Any = unknown> {
  maybeNone: { field: T | null | undefined; value: NonNullable<V>; error: 'missing' };
  maybeError: { field: Result<T, E>; value: At<V, 'value', { ok: true }>; error: At<V, 'error', { ok: false }> | Absent<V> };
  settled: { field: { status: 'fulfilled'; value: T } | { status: 'rejected'; reason: E }; value: At<V, 'value'>; error: At<V, 'reason'> | Absent<V> };
  neverthrow: { field: { isOk(): boolean; value: T } | { isOk(): boolean; error: E }; value: At<V, 'value'>; error: At<V, 'error'> | Absent<V> };
  effectResult: { field: { _tag: 'Success'; success: T } | { _tag: 'Failure'; failure: E }; value: At<V, 'success'>; error: At<V, 'failure'> | Absent<V> };
  effectExit: { field: { _tag: 'Success'; value: T } | { _tag: 'Failure'; cause: E }; value: At<V, 'value'>; error: At<V, 'cause'> | Absent<V> };
  either: { field: { _tag: 'Right'; right: T } | { _tag: 'Left'; left: E }; value: At<V, 'right'>; error: At<V, 'left'> | Absent<V> };
  option: { field: { _tag: 'Some'; value: T } | { _tag: 'None' }; value: At<V, 'value'>; error: 'missing' };
  trueMyth: { field: { isOk: true; value: T } | { isOk: false; error: E }; value: At<V, 'value', { isOk: true }>; error: At<V, 'error', { isOk: false }> | Absent<V> };
  zod: { field: { success: true; data: T } | { success: false; error: E }; value: At<V, 'data', { success: true }>; error: At<V, 'error', { success: false }> | Absent<V> };
  standardSchema: { field: { value: T; issues?: undefined; error?: never } | { issues: E & {} }; value: At<V, 'value', { issues?: undefined; value: unknown }>; error: At<V, 'issues', { issues: {} }> | Absent<V> };
  query: { field: { status: 'success'; data: T } | { status: 'error'; error: E } | { status: 'pending' }; value: At<V, 'data', { status: 'success' }>; error: At<V, 'error', { status: 'error' }>; loading: 'pending' };
  maybeEmpty: { field: T | '' | null | undefined; value: Exclude<NonNullable<V>, ''>; error: 'missing' };
  dataError: { field: Hidden<Answer<T, E>, Any>; value: DataOf<V>; error: NonNullable<At<V, 'error'>> | At<V, 'response'> | Absent<V> };
  swr: { field: Hidden<Untagged<T | undefined, E>, Any>; value: Exclude<At<V, 'data'>, undefined>; error: NonNullable<At<V, 'error'>>; loading: 'pending' };
}

/** The type at `Key`, in those members of the union `V` that are a `Variant`. */
type At<V, Key extends string, Variant = unknown> = V extends Variant
  ? Key extends keyof V
    ? V[Key]
    : never
  : never;

/** The error that is read from a result which is not there. */
type Absent<V> = [Extract<V, null | undefined>] extends [never] ? never : undefined;

/**
 * `Any` stands for `unknown` throughout these types. It is a type parameter that nothing infers, so
 * an inline call such as `useQuery(…)` does not take it for the result to aim at, and keeps its type.
 * An optional key would still offer that call `undefined`, so a field that has one is hidden whole.
 */
export type Hidden<Field, Any> = Any extends unknown ? Field : never;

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
      : At<V, 'data'>
    : At<V, 'data'>;

export type Kind = keyof Rows<never, never, never> & string;

/** The kinds whose field is the value itself, and so may be anything, or absent. */
export type NoneKind = { [K in Kind]: undefined extends FieldOf<K, never> ? K : never }[Kind];

export type FieldOf<K, T = unknown, E = unknown, Any = unknown> = Rows<T, E, never, Any>[K &
  Kind]['field'];
export type ValueOf<K, V> = Rows<never, never, V>[K & Kind]['value'];
export type FailureOf<K, V> = Rows<never, never, V>[K & Kind]['error'];
export type LoadingOf<K> = At<Rows<never, never, never>[K & Kind], 'loading'>;
export type ErrorOf<K, V> = K extends unknown ? FailureOf<K, V> | LoadingOf<K> : never;
