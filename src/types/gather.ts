// The signatures of `gather`. docs/internals.md explains how they steer inference.
import type { Eventually, EventuallyIf } from './checked.js';
import type { CheckedFallbacks, CheckedFields } from './gather-checks.js';
import type { Gathered } from './gathered.js';
import type { Known, NoContextualType, OnceKnown } from './inference.js';
import type { FieldOf, Kind } from './kinds.js';
import type { TakesAnything } from './misuse.js';
import type { KindAt, Plain, Spec, Unchecked } from './spec.js';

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
    Fields extends RecordOrArray<Kinds, Fields, false> = AnyFields<Kinds, false>,
    Fallbacks extends ValuesByField<Fallbacks> | LikeTheFields<Kinds, Fields> = {},
  >(
    kinds: Kinds,
    fields: CheckedFields<Kinds, Fields, false>,
    fallbacks?: CheckedFallbacks<Kinds, Fields, Fallbacks, LikeTheFields<Kinds, Fields>>,
  ): OnceKnown<Kinds, Gathered<Kinds, Fields, Fallbacks>>;

  /** `gather` for React components. React Compiler trusts its result as it does a hook's. */
  useGather: Gatherers['gather'];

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
    Fields extends RecordOrArray<Kinds, Fields, true> = AnyFields<Kinds, true>,
    Fallbacks extends
      ValuesByField<Fallbacks> | LikeTheFields<Kinds, Gathered.AllArrived<Kinds, Fields>> = {},
  >(
    kinds: Kinds,
    fields: CheckedFields<Kinds, Fields, true>,
    fallbacks?: CheckedFallbacks<
      Kinds,
      Fields,
      Fallbacks,
      LikeTheFields<Kinds, Gathered.AllArrived<Kinds, Fields>>
    >,
  ): Promise<OnceKnown<Kinds, Gathered<Kinds, Gathered.AllArrived<Kinds, Fields>, Fallbacks>>>;
}

/**
 * Any object. An array literal becomes a tuple, and a tag such as `ok: true` is not widened.
 * The `Thenable` also keeps a generic call at the key `length` from inferring the 0 of `[]`.
 */
export type RecordOrArray<K, W, IsAsync> =
  | object
  | []
  | { [key: string]: Tagged<Extract<K, Kind>, W, IsAsync> }
  | { [F in keyof K]: TaggedAt<K, F, W, IsAsync>[Known<K>] };

/** `OnceKnown` of a spec's hint for one field. As an interface, it costs nothing until it is read. */
interface TaggedAt<K, F, W, IsAsync> {
  [unknown: string]: unknown;
  known: Tagged<KindAt<K, F>, W, IsAsync>;
}

/** The results of the kind `K`. Any other `status` is the user's, and stays a `string`. */
type Tagged<K, W, IsAsync> = Eventually<
  NoContextualType<FieldOf<Exclude<K, TakesAnything<IsAsync>>> | { status: string }, W>
>;

/**
 * Stands for the fields until they are inferred. The editor offers a spec's keys from it,
 * and a call such as `ids.map(…)` keeps the tags of the results that it makes.
 */
export type AnyFields<K, IsAsync> = [K] extends [Exclude<Kind, TakesAnything<IsAsync>>]
  ? Record<string, EventuallyIf<IsAsync, FieldOf<K, Unchecked, Unchecked>>>
  : K extends Kind
    ? Record<string, Unchecked>
    : Record<string, Unchecked> & { [F in keyof K]?: Unchecked };

/** Any record. A fallback of `'a'` is not widened. */
type ValuesByField<B> = { [name: string]: NoContextualType<Literal, B> } | undefined;
type Literal = '' | 0 | boolean | [] | { [name: string]: Literal } | {} | null | undefined;

/** Lets a fallback such as `new Set()` or a function take its type from its field. */
type LikeTheFields<K, W> = { [F in keyof W]?: OnceKnown<K, Plain<KindAt<K, F>, W[F]>> } & {};
