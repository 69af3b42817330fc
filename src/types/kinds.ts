/** A success that holds a `T`, or a failure that holds an `E`. */
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

/**
 * One row per kind. `field` is what a wrapper holds for a value `T` and an error `E`.
 * `value` and `error` read those two back out of `V`, a library's own type for the field.
 */
// prettier-ignore
interface Rows<T, E, V> {
  maybeNone: { field: T | null | undefined; value: NonNullable<V>; error: 'missing' };
  maybeError: { field: Result<T, E>; value: At<V, 'value', { ok: true }>; error: At<V, 'error', { ok: false }> };
  settled: { field: { status: 'fulfilled'; value: T } | { status: 'rejected'; reason: E }; value: At<V, 'value'>; error: At<V, 'reason'> };
  neverthrow: { field: { isOk(): boolean; value: T } | { isOk(): boolean; error: E }; value: At<V, 'value'>; error: At<V, 'error'> };
  effectResult: { field: { _tag: 'Success'; success: T } | { _tag: 'Failure'; failure: E }; value: At<V, 'success'>; error: At<V, 'failure'> };
  effectExit: { field: { _tag: 'Success'; value: T } | { _tag: 'Failure'; cause: E }; value: At<V, 'value'>; error: At<V, 'cause'> };
  either: { field: { _tag: 'Right'; right: T } | { _tag: 'Left'; left: E }; value: At<V, 'right'>; error: At<V, 'left'> };
  option: { field: { _tag: 'Some'; value: T } | { _tag: 'None' }; value: At<V, 'value'>; error: 'missing' };
  trueMyth: { field: { isOk: true; value: T } | { isOk: false; error: E }; value: At<V, 'value', { isOk: true }>; error: At<V, 'error', { isOk: false }> };
  zod: { field: { success: true; data: T } | { success: false; error: E }; value: At<V, 'data', { success: true }>; error: At<V, 'error', { success: false }> };
  standardSchema: { field: { value: T; issues?: undefined; error?: never } | { issues: E & {} }; value: At<V, 'value', { issues?: undefined; value: unknown }>; error: At<V, 'issues', { issues: {} }> };
  query: { field: { status: 'success'; data: T } | { status: 'error'; error: E } | { status: 'pending' }; value: At<V, 'data', { status: 'success' }>; error: At<V, 'error', { status: 'error' }> | 'pending' };
}

/** The type at `Key`, in those members of the union `V` that are a `Variant`. */
type At<V, Key extends string, Variant = unknown> = V extends Variant
  ? Key extends keyof V
    ? V[Key]
    : never
  : never;

export type Kind = keyof Rows<never, never, never> & string;

export type Spec = Record<PropertyKey, Kind>;

export type FieldOf<K, T = unknown, E = unknown> = Rows<T, E, never>[K & Kind]['field'];
export type ValueOf<K, V> = Rows<never, never, V>[K & Kind]['value'];
export type ErrorOf<K, V> = Rows<never, never, V>[K & Kind]['error'];
