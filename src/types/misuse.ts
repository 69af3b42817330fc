// The mistakes that a field can be, each with its message.
import type { EventuallyIf, MistakeAt, Thenable, Verdict } from './checked.js';
import type { At, FieldOf, Kind, KindsOf, NoneKind, TaggedKindsOf, UntaggedKind } from './kinds.js';
import type { FieldAt } from './spec.js';

/** The mistakes in the fields `F` of `W`, under the spec `S`. */
export type InFields<S, W, IsAsync, F extends keyof S> = F extends unknown
  ? MistakeAt<F, InField<S[F], FieldAt<W, F>, IsAsync>>
  : never;

/** The same, for a wrapper whose shapes are checked already. */
export type Misuses<S, W, IsAsync, F extends keyof S> = F extends unknown
  ? MistakeAt<F, Misuse<S[F], FieldAt<W, F>, IsAsync>>
  : never;

/** The message for a field of the type `V`, if it is a mistake under the kind `K`. */
export type InField<K, V, IsAsync> = K extends Kind
  ? K extends TakesAnything<IsAsync>
    ? Misuse<K, V, IsAsync>
    : Fits<K, IsAsync extends true ? Awaited<V> : V> extends true
      ? K extends UntaggedKind
        ? Misuse<K, V, IsAsync>
        : never
      : Advice<K, V, IsAsync>
  : never;

export type TakesAnything<IsAsync> = NoneKind | (IsAsync extends true ? 'settled' : never);

/** A result may be `null` at times. A field that is nothing else is no result. */
type Fits<K, V> = [V] extends [FieldOf<K> | undefined]
  ? true
  : [V] extends [null]
    ? false
    : [V] extends [FieldOf<K> | null | undefined]
      ? true
      : false;

type Advice<K extends Kind, V, IsAsync> = [V] extends [readonly [FieldOf<K>, ...unknown[]]]
  ? 'This is a tuple. Take its first item, as in useQuery(…)[0]'
  : [Extract<V, Thenable<unknown>>] extends [never]
    ? OtherKind<K, KindFor<V>, 'Choose its kind in docs/kinds.md, or leave it out of a spec'>
    : IsAsync extends true
      ? OtherKind<K, KindFor<Awaited<V>>, "A promise of a plain value takes the kind 'settled'">
      : AwaitIt;

/** A result of `gather` fits `maybeError` too, which would take a load for a failure. */
type KindFor<V> = [KindsOf<V, 'gathered'>] extends [never] ? TaggedKindsOf<V> : 'gathered';

type OtherKind<K extends Kind, Other, Else extends string> = [Other] extends [never]
  ? `This is no '${K}' result. ${Else}`
  : `This is no '${K}' result. Use the kind '${Other & string}'`;

export type AwaitIt = 'Await this field, or call gatherAsync or errPerField.async';

/** `InField` as a plain shape, which a generic type can meet by its constraint. */
export type FieldShape<K, V, IsAsync> = NoMisuse<K, V, IsAsync> &
  (K extends TakesAnything<IsAsync>
    ? unknown
    : EventuallyIf<IsAsync, FieldOf<K> | null | undefined>);

type NoMisuse<K, V, IsAsync> = (V extends unknown
  ? Verdict<Misuse<K, V, IsAsync>, K>
  : never)['fits'];

export type NoMisuses<S, W, IsAsync, Fields extends keyof S> = {
  fits: { [F in Fields]?: NoMisuse<S[F], FieldAt<W, F>, IsAsync> } & object;
};

/** What fits the kind `K` by shape, and is still a mistake. */
type Misuse<K, V, IsAsync> = 0 extends 1 & V
  ? never
  : K extends UntaggedKind
    ? MisreadHook<K, NonNullable<Awaited<V>>>
    : IsAsync extends true
      ? K extends 'settled'
        ? SettledAlready<Awaited<V>>
        : never
      : K extends NoneKind
        ? NotAwaited<V>
        : never;

/** A promise is not none, so it would count as a success. */
type NotAwaited<V> = V extends Thenable<unknown> ? AwaitIt : never;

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
    ? "This holds refs or signals. Pass reactive(query) or their values, or use the kind 'vueQuery'"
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
