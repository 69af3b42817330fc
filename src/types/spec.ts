// What a spec says about each field. Every form that can see its spec goes by these.
import type { FieldOf, Kind, ValueOf } from './kinds.js';

export type Spec = Record<PropertyKey, Kind>;

/** The keys that `R` surely has: not its optional keys, nor those of its index signature. */
export type SureKeys<R> = keyof { [F in keyof R as {} extends Pick<R, F> ? never : F]: F };

/** The fields that the spec `S` surely lists with one of the kinds `K`. */
export type Listed<S, K = Kind> = keyof {
  [F in keyof S as S[F] extends K ? ({} extends Pick<S, F> ? never : F) : never]: F;
};

/** Each way to write a key, since `0`, `'0'` and an enum's member may be one at run time. */
export type Spellings<F> =
  | F
  | (F extends string | number ? `${F}` : never)
  | (F extends `${infer N extends number}` ? N : never);

/** The type that `R` has at the key `F`, or `never`. */
export type Lookup<R, F> = R[Spellings<F> & keyof R];

/** Not `Record`, since TypeScript takes a `Record<string, V>` for a `Record<'a', V>`. */
type Has<Keys extends PropertyKey, V> = { [F in Keys]: V };

/** `Lookup` for one name, without a search through all the keys of a large record. */
export type FieldAt<W, F extends PropertyKey> = W extends Has<F, infer V> ? V : Lookup<W, F>;

/** The kind of the field `F` under one kind or a spec, or `undefined` if it may be unlisted. */
export type KindAt<S, F> = S extends Kind
  ? S
  : string extends F
    ? (F extends keyof S ? S[F] : never) | undefined
    : number extends F
      ? Lookup<S, F> | undefined
      : S extends Has<F & PropertyKey, infer K extends Kind>
        ? K
        : (F extends keyof S ? S[F] : never) | undefined;

export type KindsIn<S> = S extends Kind ? S : S[keyof S];

/** What a field of the type `V` becomes under the kind `K`. */
export type Plain<K, V> = K extends Kind ? ValueOf<K, V> : V;

/** What a field of the type `V` becomes when it is awaited under the kind `K`. */
export type Arrived<K, V> = K extends 'settled'
  ? FieldOf<K, Awaited<V>>
  : K extends Kind
    ? Awaited<V>
    : V;

/** `W`, in which each of these keys is required. One that may be absent may be `undefined`. */
export type WithKeys<W, Keys extends PropertyKey> =
  W extends Has<Keys, unknown>
    ? W
    : W & {
        readonly [F in Keys]: Required<W> extends Has<F, unknown>
          ? unknown
          : Lookup<W, F> | undefined;
      };

export type IsSubtypeOfArray<W> = W extends readonly unknown[]
  ? { [F in keyof W]: 0 } extends readonly unknown[]
    ? false
    : true
  : false;

// oxlint-disable-next-line typescript/no-explicit-any -- It must pass every check.
export type Unchecked = any;
