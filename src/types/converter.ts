import type { MarksFor, Named, Unnamed } from './checked.js';
import type { Fitting, InferredChecks, Unwrapped } from './inferred.js';
import type { Result } from './kinds.js';
import type { Input, WrapperChecks } from './wrapper.js';

/** What `errPerField<T>(…)` gives. */
export type Converter<T> = ConverterFor<T, unknown>;

export interface ConverterFor<T, S> {
  /** The plain record if every listed field is good, and otherwise the wrapper itself. */
  <
    W extends Input<Named<T, S>, Any, IsCall, MarksFor<T, S>> & Unnamed<W, T, S>,
    Any = unknown,
    IsCall = true,
    RefSign = never,
  >(
    wrapper: W & WrapperChecks<W, T, RefSign, MarksFor<T, S>>,
  ): Result<T, W>;
}

/** What `errPerField(spec)` gives. */
export interface InferredConverter<S> {
  /** The plain record if every listed field is good, and otherwise the wrapper itself. */
  <W extends Fitting<S, Any>, PromiseSign = never, Any = unknown, RefSign = never>(
    wrapper: W & InferredChecks<W, S, PromiseSign, RefSign>,
  ): Result<Unwrapped<W, S>, W>;
}
