// Checks for fields that fit their kind by shape, and are still a mistake.
// `Seen` is inferred only from the mistake itself, which lets a field of a generic type pass.

/** Anything may stand in these fields, so a name that `W` does not declare is likely a typo. */
export type Declares<W, Fields extends PropertyKey> = { [F in Exclude<Fields, keyof W>]: unknown };

/** A promise is not none, so a forgotten `await` would count as a success. */
export type NoPromise<W, Fields extends PropertyKey, Seen> = [Seen] extends [never]
  ? unknown
  : {
      [F in Fields]?: Unless<
        W[F & keyof W],
        Thenable<unknown>,
        Thenable<Seen> & AwaitThisFieldOrUseAsync
      >;
    };

/** A `settled` field is settled by the call, so a rejected result would count as a success. */
export type NotSettled<P, Fields extends PropertyKey, Seen> = [Seen] extends [never]
  ? unknown
  : {
      [F in Fields]?: Unless<
        Awaited<P[F & keyof P]>,
        SettledResult,
        Settles<Seen> & IsSettledAlready<F>
      >;
    };

export type Settles<Seen> = Eventually<
  { status: Seen; reason: unknown } | { status: Seen; value: unknown }
>;
export type SettledResult =
  { status: 'fulfilled'; value: unknown } | { status: 'rejected'; reason: unknown };

/** Demands `Refusal` of a type `V` that may be a `Mistake`. `any` passes. */
export type Unless<V, Mistake, Refusal> = 0 extends 1 & V
  ? unknown
  : [Extract<V, Mistake>] extends [never]
    ? unknown
    : Refusal;

/** Looser than `PromiseLike`, which neverthrow's `ResultAsync` does not always satisfy. */
export interface Thenable<T> {
  then(onFulfilled: (value: T) => unknown): unknown;
}
export type Eventually<T> = T | Thenable<T>;

// These exist for their names, which type errors show.
interface AwaitThisFieldOrUseAsync {
  awaited: true;
}
export interface IsSettledAlready<F> {
  passThePromiseOf: F;
}
