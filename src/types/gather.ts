// The signatures of `gather`. docs/internals.md explains how they steer inference.
import type { Thenable } from './checked.js';
import type { CheckedFallbacks, CheckedFields } from './gather-checks.js';
import type { Gathered } from './gathered.js';
import type { NoContextualType, OnceKnown } from './inference.js';
import type { Kind } from './kinds.js';
import type { AllArrived, KindAt, Plain, Spec } from './spec.js';

export interface Gatherers {
  /**
   * Unwraps a record or an array of fields, and gives the values, the errors and the first error.
   *
   * @param kinds One kind for every field, such as `'settled'`, or a spec with a kind for each.
   * @param fields A record or an array of results, queries or values that may be missing.
   * @param fallbacks A value for each field that may fail without failing the call.
   * @example
   * const { ok, pending, value, error } = gather('queryData', { user, tips }, { tips: [] });
   */
  gather<
    const Kinds extends Kind | Spec,
    Fields extends RecordOrArray<Fields> = AnyFields<Kinds>,
    Fallbacks extends ValuesByField | LikeTheFields<Kinds, Fields> = {},
  >(
    kinds: Kinds,
    fields: CheckedFields<Kinds, Fields, false>,
    fallbacks?: CheckedFallbacks<Kinds, Fields, Fallbacks, LikeTheFields<Kinds, Fields>>,
  ): Gathered<Kinds, Fields, Fallbacks>;

  /**
   * Awaits the listed fields together, and gathers them.
   *
   * @param kinds One kind for every field, or a spec with a kind for each. `'settled'` takes plain promises.
   * @param fields A record or an array of promises.
   * @param fallbacks A value for each field that may fail without failing the call.
   * @example
   * const page = await gatherAsync('settled', { user: fetchUser(), tips: fetchTips() });
   */
  gatherAsync<
    const Kinds extends Kind | Spec,
    Fields extends RecordOrArray<Fields> = AnyFields<Kinds>,
    Fallbacks extends ValuesByField | LikeTheFields<Kinds, AllArrived<Kinds, Fields>> = {},
  >(
    kinds: Kinds,
    fields: CheckedFields<Kinds, Fields, true>,
    fallbacks?: CheckedFallbacks<
      Kinds,
      Fields,
      Fallbacks,
      LikeTheFields<Kinds, AllArrived<Kinds, Fields>>
    >,
  ): Promise<Gathered<Kinds, AllArrived<Kinds, Fields>, Fallbacks>>;
}

/** Any object. An array literal becomes a tuple, and a tag such as `ok: true` is not widened. */
type RecordOrArray<W> = object | [] | { [key: string]: Tagged<W> | Thenable<Tagged<W>> };
type Tagged<W> = NoContextualType<
  Record<'ok' | 'success' | 'isOk', boolean> &
    Record<'status' | '_tag' | 'dataState', '' | { value: '' }>,
  W
>;

/** Stands for the fields until they are inferred. The editor offers a spec's keys from it. */
type AnyFields<K> = K extends Kind
  ? Record<string, Unchecked>
  : Record<string, Unchecked> & { [F in keyof K]?: Unchecked };

// oxlint-disable-next-line typescript/no-explicit-any -- It must pass every check.
type Unchecked = any;

/** Any record. A fallback of `'a'` is not widened. */
type ValuesByField = {
  [name: string]: '' | 0 | boolean | [] | ValuesByField | {} | null | undefined;
};

/** Lets a fallback such as `new Set()` or a function take its type from its field. */
type LikeTheFields<K, W> = { [F in keyof W]?: OnceKnown<K, Plain<KindAt<K, F>, W[F]>> } & {};
