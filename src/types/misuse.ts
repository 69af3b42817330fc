// Checks for fields that fit their kind by shape, and are still a mistake.
// For `Sign`, see "A check waits for a sign of its mistake" in docs/internals.md.
import type { At, UntaggedKind } from './kinds.js';
import type { Listed } from './spec.js';

/** Anything may stand in these fields, so a name that `W` does not declare is likely a typo. */
export type Declares<W, Fields extends PropertyKey> = { [F in Exclude<Fields, keyof W>]: unknown };

/** A promise is not none, so a forgotten `await` would count as a success. */
export type NoPromise<W, Fields extends PropertyKey, Sign> = [Sign] extends [never]
  ? unknown
  : {
      [F in Fields]?: Unless<
        W[F & keyof W],
        Thenable<unknown>,
        Thenable<Sign> & AwaitThisFieldOrUseAsync
      >;
    };

/** A `settled` field is settled by the call, so a rejected result would count as a success. */
export type NotSettled<P, Fields extends PropertyKey, Sign> = [Sign] extends [never]
  ? unknown
  : {
      [F in Fields]?: Unless<
        Awaited<P[F & keyof P]>,
        SettledResult,
        Settles<Sign> & IsSettledAlready<F>
      >;
    };

export type Settles<Sign> = Eventually<
  { status: Sign; reason: unknown } | { status: Sign; value: unknown }
>;
export type SettledResult =
  { status: 'fulfilled'; value: unknown } | { status: 'rejected'; reason: unknown };

/** A ref is never none, so an `error` that is one would make every success a failure. */
export type NoRefs<W, S, Sign> = IfSignFound<
  Sign,
  { [F in Listed<S, UntaggedKind>]?: HookSigns<Sign> },
  { [F in Listed<S, UntaggedKind>]?: Misread<S[F], W[F & keyof W], F> }
>;

export type HookSigns<Sign> = Eventually<{ error: Ref<Sign> } | { isPending: Sign }>;

/** Vue's refs, Angular's and Solid's signals, and Svelte's stores. */
type Ref<T> = { value: T } | (() => T) | { subscribe: T };

export type Misread<K, V, F> = K extends UntaggedKind
  ? MisreadHook<K, NonNullable<Awaited<V>>, F>
  : unknown;

type MisreadHook<K, V, F> =
  HoldsRefs<V> extends true
    ? UseVueQueryOrReadTheRefs<F>
    : // better-auth's hook has `isPending` and no `status`, and its `data` is `null` while it loads.
      [K, 'isPending', keyof V & 'status'] extends ['dataError', keyof V, never]
      ? UseSwrForAHookThatLoads<F>
      : unknown;

// The first test is "`error` may be none", in a form that is decided even for `E | null`.
type HoldsRefs<V> = (() => null) & (() => undefined) extends () => At<V, 'error'>
  ? false
  : [V] extends [{ error: Ref<unknown>; data?: Ref<unknown> }]
    ? true
    : false;

/** `Check`, if `Sign` has been inferred by matching the argument with `Pattern`. */
export type IfSignFound<Sign, Pattern, Check> = [Sign] extends [never]
  ? unknown
  : [Sign] extends [unknown]
    ? NoInfer<Check>
    : Pattern;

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
interface UseVueQueryOrReadTheRefs<F> {
  holdsRefsOrSignals: F;
}
interface UseSwrForAHookThatLoads<F> {
  mayBeLoading: F;
}
export interface IsSettledAlready<F> {
  passThePromiseOf: F;
}
