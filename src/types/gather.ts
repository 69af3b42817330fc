// What `gather` takes. What it gives is in `gathered.ts`.
import type { Gathered } from './gathered.js';
import type { FieldOf, Kind, NoneKind } from './kinds.js';
import type { IsSettledAlready, SettledResult, Settles, Thenable, Unless } from './misuse.js';
import type { AllArrived, KindAt, Listed, Name, Spec } from './spec.js';

export interface Gatherers {
  /**
   * Unwraps a record or an array of fields, and gives the values, the errors and the first error.
   * A field that has a fallback may fail without failing the call.
   *
   * @example
   * const { ok, pending, value, error } = errPerField.gather('query', { user, tips }, { tips: [] });
   */
  gather<
    const K extends Kind | Spec,
    W extends Fields<Tags> & Unseen<AllFit<K, W, false>, Tags>,
    B extends Fallbacks & OnlyListed<K, W, B> = never,
    Seen = never,
    Tags extends AnyResult<Tags> = never,
  >(
    kinds: K,
    fields: W & Checked<K, W, false, Seen>,
    fallbacks?: B,
  ): Gathered<K, W, Given<B>>;

  /**
   * Awaits the listed fields together, and gathers them. `settled` takes plain promises.
   *
   * @example
   * const page = await errPerField.gatherAsync('settled', { user: fetchUser(), tips: fetchTips() });
   */
  gatherAsync<
    const K extends Kind | Spec,
    P extends Fields<Tags | Thenable<Tags>> & Unseen<AllFit<K, P, true>, Tags>,
    B extends Fallbacks & OnlyListed<K, P, B> = never,
    Seen = never,
    Tags extends AnyResult<Tags> = never,
  >(
    kinds: K,
    fields: P & Checked<K, P, true, Seen>,
    fallbacks?: B,
  ): Promise<Gathered<K, AllArrived<K, P>, Given<B>>>;
}

// Both come to `object`, and only steer inference: an array literal becomes a tuple, and `ok: true`
// or a fallback of `'a'` stays that literal. As `Any` does in `kinds.ts`, `Tags` spares inline calls.
type Fields<Tags> = object | [] | Each<Tags>;
type Each<T> = readonly T[] | { [name: string]: T };
type AnyResult<Any> = FieldOf<Exclude<Kind, NoneKind>, Any, Any>;
type Fallbacks = { [name: string]: Literal };
type Literal = '' | 0 | boolean | [] | Fallbacks | {} | null | undefined;

/** Always `Check`. Until `Later` is known it is `unknown`, which gives inline calls nothing to aim at. */
type Unseen<Check, Later> = [Later] extends [unknown] ? Check : unknown;

type Checked<K, W, IsAsync, Seen> = NoneMisused<K, W, IsAsync, Seen> &
  (W extends readonly unknown[]
    ? unknown
    : W extends NotARecord
      ? FieldsMustBeARecordOrAnArray
      : unknown);

type NotARecord =
  | Thenable<unknown>
  | Iterable<unknown>
  | { [Symbol.toStringTag]: string }
  // Without the library `dom.iterable`, FormData and its like are not iterable.
  | { forEach: Function; get: Function }
  | Date
  | RegExp
  | Function;

type AllFit<K, W, IsAsync> = {
  [F in keyof W]: Fits<KindAt<K, F>, IsAsync extends true ? Awaited<W[F]> : W[F], F, IsAsync>;
} & (K extends Kind
  ? unknown
  : { [F in Listed<K> as Name<F> extends NamesOf<W> ? never : F]: FieldIsMissing<F> });

type Fits<K, V, F, IsAsync> = K extends
  undefined | NoneKind | (IsAsync extends true ? 'settled' : never)
  ? unknown
  : [V] extends [FieldOf<K>]
    ? unknown
    : Unless<V, Thenable<unknown>, 1> extends 1
      ? AwaitThisFieldOrUseGatherAsync<F>
      : FieldIsNotOfItsKind<F, K>;

/** As in `misuse.ts`. `Seen` is inferred from every field, since the listed ones are not known yet. */
type NoneMisused<K, W, IsAsync, Seen> = [Seen] extends [never]
  ? unknown
  : NoInfer<{ [F in keyof W]: Misused<KindAt<K, F>, W[F], F, IsAsync> }> &
      ({} | Each<IsAsync extends true ? Settles<Seen> : Thenable<Seen>>);

type Misused<K, V, F, IsAsync> = [K, IsAsync] extends [NoneKind, false]
  ? Unless<V, Thenable<unknown>, AwaitThisFieldOrUseGatherAsync<F>>
  : [K, IsAsync] extends ['settled', true]
    ? Unless<Awaited<V>, SettledResult, IsSettledAlready<F>>
    : unknown;

type Given<B> = [B] extends [never] ? {} : B;

type OnlyListed<K, W, B> = {
  [F in keyof B]: KindAt<K, F> extends undefined
    ? FallbackIsForNoListedField<F>
    : Name<F> extends NamesOf<W>
      ? unknown
      : FallbackIsForNoListedField<F>;
};

type NamesOf<W> = W extends readonly unknown[]
  ? number extends W['length']
    ? `${number}`
    : keyof W & `${number}`
  : Name<keyof W>;

// These exist for their names, which type errors show.
interface FieldsMustBeARecordOrAnArray {
  awaitAPromiseOrCopyACollection: never;
}
interface FieldIsNotOfItsKind<F, K> {
  mustBeOfKind: [F, K];
}
interface FieldIsMissing<F> {
  missingField: F;
}
interface AwaitThisFieldOrUseGatherAsync<F> {
  awaited: F;
}
interface FallbackIsForNoListedField<F> {
  unlistedField: F;
}
