// How an argument is refused with a message. docs/internals.md explains `Checked`.
import type { At, NoneKind, UntaggedKind } from './kinds.js';
import type { FieldAt, Listed } from './spec.js';

/** The key of a field, and what to do about it. */
type Mistake = [key: PropertyKey, message: string];

/**
 * The type of a parameter: `W`, unless there are mistakes. Each is a `Mistake`, or a message about
 * the whole. If they depend on a generic type, the argument must fit `Demand`.
 * `When` is any type parameter of the call, and holds the test back until the call is made.
 */
export type Checked<W, Mistakes, When, Demand = unknown> = [Mistakes] extends [never]
  ? W
  : Probe<Mistakes> extends (When extends unknown ? { found: never } : never)
    ? W & Demand
    : Refusal<Mistakes>;

// oxlint-disable-next-line typescript/no-explicit-any -- An undecided conditional type ignores a branch of `any`.
type Probe<Mistakes> = { found: Mistakes extends unknown ? any : never };

type Refusal<Mistakes> = [Extract<Mistakes, string>] extends [never]
  ? { [M in Extract<Mistakes, Mistake> as M[0]]: M[1] }
  : Extract<Mistakes, string>;

/** A message for the items of a list or a dictionary is shorter if it stands for the whole. */
export type MistakeAt<F, Message> = Message extends string
  ? [Extract<string | number, F>] extends [never]
    ? [F, Message]
    : Message
  : never;

/** What fits the kind `K` by shape, and is still a mistake. `Awaits` names the form that awaits. */
export type Misuse<K, V, IsAsync, Awaits extends string> = 0 extends 1 & V
  ? never
  : K extends UntaggedKind
    ? MisreadHook<K, NonNullable<Awaited<V>>>
    : IsAsync extends true
      ? K extends 'settled'
        ? SettledAlready<Awaited<V>>
        : never
      : K extends NoneKind
        ? NotAwaited<V, Awaits>
        : never;

/** A promise is not none, so it would count as a success. */
type NotAwaited<V, Awaits extends string> =
  V extends Thenable<unknown> ? `Await this field, or call ${Awaits}` : never;

/** The call would settle it again. An order whose status may be `'rejected'` has other statuses too. */
type SettledAlready<V, Tagged = Extract<V, { status: unknown }>> = [Tagged] extends [never]
  ? never
  : 0 extends 1 & V
    ? never
    : [Tagged] extends [
          { status: 'fulfilled'; value: unknown } | { status: 'rejected'; reason: unknown },
        ]
      ? 'This is settled already. Pass its promise, or call gather'
      : never;

type MisreadHook<K, V> = [V] extends [never]
  ? never
  : HoldsRefs<V> extends true
    ? "This holds refs or signals. Use the kind 'vueQuery', or pass their values"
    : // better-auth's hook has `isPending` and no `status`, and its `data` is `null` while it loads.
      [K, 'isPending', keyof V & 'status'] extends ['dataError', keyof V, never]
      ? "This may be loading. Use the kind 'swr'"
      : never;

/** A ref is never none, so every success would count as a failure. */
type HoldsRefs<V, Error = At<V, 'error'>> = null extends Error
  ? false
  : undefined extends Error
    ? false
    : V extends { error: Ref; data?: Ref }
      ? true
      : false;

/** Vue's refs, Angular's and Solid's signals, and Svelte's stores. */
type Ref = { value: unknown } | (() => unknown) | { subscribe: unknown };

/** Anything may stand in these fields, so a name that `W` does not declare is likely a typo. */
export type Declares<W, Fields extends PropertyKey> = [Exclude<Fields, keyof W>] extends [never]
  ? unknown
  : { [F in Exclude<Fields, keyof W>]: unknown };

/** Looser than `PromiseLike`, which neverthrow's `ResultAsync` does not always satisfy. */
export interface Thenable<T> {
  then(onFulfilled: (value: T) => unknown): unknown;
}
export type Eventually<T> = T | Thenable<T>;
export type EventuallyIf<IsAsync, T> = IsAsync extends true ? Eventually<T> : T;

/** The misuses in a converter's wrapper `W`, under the spec `S`. */
export type Misuses<S, W, IsAsync, F extends keyof S = Listed<S>> = F extends unknown
  ? MistakeAt<F, Misuse<S[F], FieldAt<W, F>, IsAsync, 'errPerField.async'>>
  : never;
