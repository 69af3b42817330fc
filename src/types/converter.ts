import type { CheckNullable, Fitting, Unwrapped } from './inferred.js';
import type { Result } from './kinds.js';
import type { Complete, Input } from './wrapper.js';

/** What `errPerField<T>(…)` gives. */
export interface Converter<T> {
  /** The plain record if every listed field is good, and otherwise the wrapper itself. */
  <W extends Input<T, Any, IsCall>, Any = unknown, IsCall = true>(
    wrapper: W & Complete<W, T>,
  ): Result<T, W>;
}

/** What `errPerField(spec)` gives. */
export interface InferredConverter<S> {
  /** The plain record if every listed field is good, and otherwise the wrapper itself. */
  <W extends Fitting<S, Any>, Seen = never, Any = unknown>(
    wrapper: W & CheckNullable<W, S, Seen>,
  ): Result<Unwrapped<W, S>, W>;
}
