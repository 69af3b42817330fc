import type { FieldOf, Hidden, NoneKind } from './kinds.js';
import type { Declares, NoPromise } from './misuse.js';
import type { KindAt, Listed, Plain, WithListed } from './spec.js';

/** Any wrapper that fits the spec `S`. */
export type Fitting<S, Any> = {
  [F in keyof S as F extends Listed<S> ? (S[F] extends NoneKind ? never : F) : never]: Hidden<
    FieldOf<S[F]>,
    Any
  >;
} & object;

/** Anything fits `maybeNone`, so a forgotten field or `await` needs a check of its own. */
export type CheckNullable<W, S, Seen> = Declares<W, Listed<S, NoneKind>> &
  NoPromise<W, Listed<S, NoneKind>, Seen>;

/** The plain record that the spec `S` makes of the wrapper `W`. */
export type Unwrapped<W, S> = W extends unknown ? UnwrappedMember<W, S> : never;

type UnwrappedMember<W, S, Keys = WithListed<W, S>> = {
  [F in keyof Keys]: Plain<KindAt<S, F>, W[F & keyof W]>;
} & {};
