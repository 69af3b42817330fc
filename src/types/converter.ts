import type { AnyWrapper, CheckedAgainst, HasSpec, Unwrapped } from './inferred.js';
import type { Result } from './kinds.js';
import type { CheckedWrapper, Input } from './wrapper.js';

/** What `errPerField<T>(…)` gives. `errPerField(spec) satisfies Converter<T>` is exact. */
export type Converter<T> = Converter.For<T, unknown>;

// In a namespace, so that a user's declaration file can name it through the public type.
export declare namespace Converter {
  interface For<T, Spec> {
    /**
     * The plain record if every listed field is good, and otherwise the wrapper itself.
     *
     * @param wrapper The record, with each listed field as its kind wraps it.
     */
    <W extends Input<T, false, Any, IsCall>, Any = unknown, IsCall = true>(
      wrapper: CheckedWrapper<W, T, Spec, false, Any, IsCall>,
    ): Result<T, W>;
  }
}

/** What `errPerField(spec)` gives. */
export interface InferredConverter<Spec> extends HasSpec<Spec> {
  /**
   * The plain record if every listed field is good, and otherwise the wrapper itself.
   *
   * @param wrapper A record, with each listed field as its kind wraps it.
   */
  <W extends AnyWrapper<Spec, false, Any, IsCall>, Any = unknown, IsCall = true>(
    wrapper: CheckedAgainst<Spec, W, false, Any>,
  ): Result<Unwrapped<W, Spec>, W>;
}
