// What a spec says about each field. Every form that can see its spec goes by these.
import type { FieldOf, Kind, ValueOf } from './kinds.js';

export type Spec = Record<PropertyKey, Kind>;

/** The part of a spec or a record that is surely there: not its optional keys, nor its index signature. */
export type Sure<S> = { [F in keyof S as {} extends Pick<S, F> ? never : F]: S[F] };

/** The fields that the spec `S` surely lists with one of the kinds `K`. */
export type Listed<S, K = Kind> = keyof {
  [F in keyof Sure<S> as Sure<S>[F] extends K ? F : never]: F;
};

/** A key as it is at run time, where `0` and `'0'` are one. */
export type Name<F> = F extends number ? `${F}` : F;
export type ByName<R> = { [F in keyof R as Name<F>]: R[F] };

/** The kind of the field `F` under a spec or a single kind, or `undefined` if it may be unlisted. */
export type KindAt<S, F> = S extends Kind
  ? S
  : Name<F> extends keyof ByName<S>
    ? ByName<S>[Name<F>] | (Name<F> extends keyof Sure<ByName<S>> ? never : undefined)
    : undefined;

/** What a field of the type `V` becomes under the kind `K`. */
export type Plain<K, V> = K extends Kind ? ValueOf<K, V> : V;

/** What a field of the type `V` becomes when it is awaited under the kind `K`. */
type Arrived<K, V> = K extends 'settled' ? FieldOf<K, Awaited<V>> : K extends Kind ? Awaited<V> : V;

export type AllArrived<S, P> = { [F in keyof P]: Arrived<KindAt<S, F>, P[F]> } & {};

/** `W`, with its modifiers, except that the listed fields are required. */
export type WithListed<W, S> = W & { readonly [F in Listed<S>]: unknown };

/** A list or a record of `T`. */
export type Each<T> = readonly T[] | { [name: string]: T };
