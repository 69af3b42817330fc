import type { ErrorOf, FailureOf, Kind, LoadingOf } from './kinds.js';
import type { ByName, KindAt, Name, Plain, WithListed } from './spec.js';
import type { Flat } from './wrapper.js';

// Every member has every key, so that a destructured result still narrows.
/**
 * What `gather` gives for the kind or spec `K`, the fields `W` and the fallbacks `B`.
 *
 * @example
 * type Page = Gathered<'settled', { tips: PromiseSettledResult<string[]> }, { tips: [] }>;
 */
export type Gathered<K, W, B = {}> = W extends unknown
  ? | Outcome<
        K,
        W,
        { ok: true; value: Values<K, W, B, never>; field?: undefined; error?: undefined },
        false | MayLoad<K, keyof B>
      >
    | Failure<K, W, B, false>
    | (true extends HasPending<K> ? Failure<K, W, B, true> : never)
  : never;

type Outcome<K, W, Own, IsPending> = Flat<
  Own & { errors: Errors<K, W> } & (true extends HasPending<K> ? { pending: IsPending } : unknown)
>;

type HasPending<K> = [LoadingOf<K extends Kind ? K : K[keyof K]>] extends [never] ? false : true;
type MayLoad<K, F> = F extends unknown
  ? [LoadingOf<KindAt<K, F>>] extends [never]
    ? false
    : boolean
  : never;

/** A member for each field that can fail the call. */
type Failure<K, W, B, IsPending, F = KeysOf<K, W>> = F extends keyof W
  ? KindAt<K, F> extends undefined
    ? never
    : Name<F> extends keyof ByName<B>
      ? never
      : Outcome<
          K,
          W,
          {
            ok: false;
            value: Values<K, W, B, undefined>;
            field: W extends readonly unknown[]
              ? F extends `${infer N extends number}`
                ? N
                : F
              : Name<F>;
            error:
              | FailureOf<KindAt<K, F>, W[F]>
              | (IsPending extends true ? LoadingOf<KindAt<K, F>> : never);
          },
          IsPending
        >
  : never;

type KeysOf<K, W> = W extends readonly unknown[]
  ? (keyof W & `${number}`) | (number extends W['length'] ? number : never)
  : K extends Kind
    ? string extends keyof W
      ? string
      : Exclude<keyof W, symbol>
    : (keyof W & keyof K) | NamedIn<K, keyof W>;
type NamedIn<K, F> = F extends unknown ? (KindAt<K, F> extends undefined ? never : F) : never;

type Values<K, W, B, Failed> = W extends readonly unknown[]
  ? { -readonly [F in keyof W]: Value<KindAt<K, F>, W[F], ByName<B>, Name<F>, Failed> }
  : ValuesOf<K, W, B, Failed, K extends Kind ? WithFallbacks<W, B> : WithListed<W, K>>;

/** A field that has a fallback is in `value` even if it is absent. */
type WithFallbacks<W, B> = [keyof B] extends [never] ? W : W & { [F in keyof B]-?: unknown };

type ValuesOf<K, W, B, Failed, Keys> = {
  -readonly [F in keyof Keys as K extends Kind ? Exclude<F, symbol> : F]: Value<
    KindAt<K, F>,
    W[F & keyof W],
    ByName<B>,
    Name<F>,
    Failed
  >;
} & {};

/** In a list or a dictionary, `F` stands for many fields, of which some may have a fallback. */
type Value<K, V, B, F, Failed> = K extends unknown
  ? | Or<Plain<K, V>, B[Extract<keyof B, F>]>
    | (F extends keyof B ? never : K extends Kind ? Failed : never)
  : never;

/** A fallback such as `[]` takes the field's own type, where `null` widens it. */
type Or<V, Fallback> = [Fallback] extends [never] ? V : V | Exclude<Fallback, V>;

type Errors<K, W> = W extends readonly unknown[]
  ? { -readonly [F in keyof W]?: ErrorOf<KindAt<K, F>, W[F]> }
  : { [F in KeysOf<K, W>]?: ErrorOf<KindAt<K, F>, W[F & keyof W]> } & {};
