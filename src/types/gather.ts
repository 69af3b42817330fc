// The signatures of `gather`. docs/internals.md explains how they steer inference.
import type { AllFit, IsARecord, NoneMisused, OnlyListed } from './gather-checks.js';
import type { Gathered } from './gathered.js';
import type { FieldOf, Kind, NoneKind } from './kinds.js';
import type { Thenable } from './misuse.js';
import type { AllArrived, Each, KindAt, Plain, Spec } from './spec.js';

export interface Gatherers {
  /**
   * Unwraps a record or an array of fields, and gives the values, the errors and the first error.
   * A field that has a fallback may fail without failing the call.
   *
   * @example
   * const { ok, pending, value, error } = gather('query', { user, tips }, { tips: [] });
   */
  gather<
    const K extends Kind | Spec,
    W extends KeepLiterals<TagHints> & OnceInferred<W, AllFit<K, W, false>>,
    B extends KeepFallbackLiterals & OnlyListed<K, W, B> = {},
    PromiseSign = never,
    TagHints extends AnyResult<TagHints> = never,
    RefSign = never,
    CollectionSign = never,
  >(
    kinds: K,
    fields: W & NoneMisused<K, W, false, PromiseSign, RefSign> & IsARecord<K, W, CollectionSign>,
    fallbacks?: B & ParameterHints<K, W>,
  ): Gathered<K, W, B>;

  /**
   * Awaits the listed fields together, and gathers them. `settled` takes plain promises.
   *
   * @example
   * const page = await gatherAsync('settled', { user: fetchUser(), tips: fetchTips() });
   */
  gatherAsync<
    const K extends Kind | Spec,
    P extends KeepLiterals<TagHints | Thenable<TagHints>> & OnceInferred<P, AllFit<K, P, true>>,
    B extends KeepFallbackLiterals & OnlyListed<K, P, B> = {},
    SettledSign = never,
    TagHints extends AnyResult<TagHints> = never,
    RefSign = never,
    CollectionSign = never,
  >(
    kinds: K,
    fields: P & NoneMisused<K, P, true, SettledSign, RefSign> & IsARecord<K, P, CollectionSign>,
    fallbacks?: B & ParameterHints<K, AllArrived<K, P>>,
  ): Promise<Gathered<K, AllArrived<K, P>, B>>;
}

/** Any object. An array literal becomes a tuple, and a tag such as `ok: true` is not widened. */
type KeepLiterals<TagHints> = object | [] | Each<TagHints>;
type AnyResult<Any> = FieldOf<Exclude<Kind, NoneKind>, Any, Any>;

/** `Check`, but only once the fields `W` have been inferred. */
type OnceInferred<W, Check> = [W] extends [object] ? Check : unknown;

/** Any record. A fallback of `'a'` is not widened. */
type KeepFallbackLiterals = {
  [name: string]: '' | 0 | boolean | [] | KeepFallbackLiterals | {} | null | undefined;
};

/** Anything. A fallback that is a function gets its parameters' types from its field. */
type ParameterHints<K, W> =
  {} | NoInfer<{ [F in keyof W]?: Extract<Plain<KindAt<K, F>, W[F]>, Function> }>;
