import type { CheckNullable, Fitting, Unwrapped } from './inferred.js';
import type { Result } from './kinds.js';
import type { IfMarked } from './marks.js';
import type { LooselyWrapped, Wrapped } from './wrapper.js';

export type InputOf<T> = IfMarked<T, Wrapped<T>, LooselyWrapped<T>>;

/** What `errPerField<T>(…)` gives. */
export interface Converter<T> {
  /** The plain record if every listed field is good, and otherwise the wrapper itself. */
  <W extends InputOf<T>>(wrapper: W): Result<T, W>;
}

/** What `errPerField(spec)` gives. */
export interface InferredConverter<S> {
  /** The plain record if every listed field is good, and otherwise the wrapper itself. */
  <W extends Fitting<S>, Then = never>(
    wrapper: W & CheckNullable<W, S, Then>,
  ): Result<Unwrapped<W, S>, W>;
}
