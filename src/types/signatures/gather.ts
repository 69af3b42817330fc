// The signatures of `gather`. Their constraints are only hints, and `arguments/gather.ts` has the checks.
// `void` makes `fallbacks` optional. With a `?`, TypeScript would drop an `undefined` from its type.
import type { Eventually, EventuallyIf } from '../from-spec/awaited.js';
import type { Gathered } from '../from-spec/gathered.js';
import type { FieldOf, Kind } from '../from-spec/kinds.js';
import type { KindAt, Plain, Spec } from '../from-spec/spec.js';
import type { Unchecked } from '../inference/generics.js';
import type { AfterInference, KeyAfterInference, LiteralsOnly } from '../inference/hints.js';
import type { CheckedFallbacks, CheckedFields } from './arguments/gather.js';
import type { TakesAnything } from './arguments/misuse.js';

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
    fallbacks: void | CheckedFallbacks<Kinds, Fields, Fallbacks, LikeTheFields<Kinds, Fields>>,
  ): AfterInference<Kinds, Gathered<Kinds, Fields, Fallbacks>>;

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
    fallbacks: void | CheckedFallbacks<
      Kinds,
      Fields,
      Fallbacks,
      LikeTheFields<Kinds, Gathered.AllArrived<Kinds, Fields>>
    >,
  ): Promise<AfterInference<Kinds, Gathered<Kinds, Gathered.AllArrived<Kinds, Fields>, Fallbacks>>>;
}

/**
 * Accepts any object. The members after `object` refuse nothing, and only steer inference:
 *
 * - `[]` makes TypeScript infer a tuple for an array literal such as `[a, b]`.
 * - The last two mention the results of each kind, so that `{ ok: true }` is not widened to `boolean`.
 *
 * `[]` also says that `length` is 0, so in `{ length: load() }` a generic `load` would infer 0. The last
 * two members prevent that, because they offer another type for that key.
 */
export type RecordOrArray<Kinds, Fields, IsAsync> =
  | object
  | []
  | { [key: string]: Tagged<Extract<Kinds, Kind>, Fields, IsAsync> }
  | { [Key in keyof Kinds]: TaggedAt<Kinds, Key, Fields, IsAsync>[KeyAfterInference<Kinds>] };

/** The hint for one field of a spec, shaped like `AfterInference`. An interface costs nothing until it is read. */
interface TaggedAt<Kinds, Key, Fields, IsAsync> {
  [unknown: string]: unknown;
  known: Tagged<KindAt<Kinds, Key>, Fields, IsAsync>;
}

/** The results of one kind. `{ status: string }` lets the user's own `status: 'open'` widen as usual. */
type Tagged<Kinds, Fields, IsAsync> = Eventually<
  LiteralsOnly<FieldOf<Exclude<Kinds, TakesAnything<IsAsync>>> | { status: string }, Fields>
>;

/**
 * Stands for the fields until they are inferred. The editor offers a spec's keys from it,
 * and a call such as `ids.map(…)` keeps the tags of the results that it makes.
 */
export type AnyFields<Kinds, IsAsync> = [Kinds] extends [Exclude<Kind, TakesAnything<IsAsync>>]
  ? Record<string, EventuallyIf<IsAsync, FieldOf<Kinds, Unchecked, Unchecked>>>
  : Kinds extends Kind
    ? Record<string, Unchecked>
    : Record<string, Unchecked> & { [Key in keyof Kinds]?: Unchecked };

/** Any record. A fallback of `'a'` is not widened. */
type ValuesByField<Fallbacks> = { [name: string]: LiteralsOnly<Literal, Fallbacks> } | undefined;
type Literal = '' | 0 | boolean | [] | { [name: string]: Literal } | {} | null | undefined;

/** Lets a fallback such as `new Set()` or a function take its type from its field. */
type LikeTheFields<Kinds, Fields> = {
  [Key in keyof Fields]?: AfterInference<Kinds, Plain<KindAt<Kinds, Key>, Fields[Key]>>;
} & {};
