import type { FieldOf, NoContextualType, NoneKind } from './kinds.js';
import type { Declares, NoPromise, NoRefs } from './misuse.js';
import type { KindAt, Listed, Plain, WithListed } from './spec.js';

/** Any wrapper that fits the spec `S`. */
export type Fitting<S, Any> = {
  [
    F in keyof S as F extends Listed<S> ? (S[F] extends NoneKind ? never : F) : never
  ]: NoContextualType<FieldOf<S[F]>, Any>;
} & object;

/** What the shapes alone let through, such as a forgotten field or `await` under `maybeNone`. */
export type InferredChecks<W, S, PromiseSign, RefSign> = Declares<W, Listed<S, NoneKind>> &
  NoPromise<W, Listed<S, NoneKind>, PromiseSign> &
  NoRefs<W, S, RefSign>;

/** The plain record that the spec `S` makes of the wrapper `W`. */
export type Unwrapped<W, S> = W extends unknown ? UnwrappedMember<W, S> : never;

type UnwrappedMember<W, S, Keys = WithListed<W, S>> = {
  [F in keyof Keys]: Plain<KindAt<S, F>, W[F & keyof W]>;
} & {};
