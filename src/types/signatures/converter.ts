// `arguments/converter.ts` explains the type parameters of these signatures.
import type { Result } from '../from-spec/kinds.js';
import type { Unwrapped } from '../from-spec/spec.js';
import type { CheckedWrapper, Input } from './arguments/converter.js';
import type { AnyWrapper, CheckedAgainst, HasSpec } from './arguments/inferred.js';

/** What `errPerField<T>(…)` gives. `errPerField(spec) satisfies Converter<T>` is exact. */
export type Converter<T> = Converter.For<T, unknown>;

/** The types inside the namespace `Converter` are not for direct use. They exist so that declaration files can name them. */
export declare namespace Converter {
  /** What the derive form gives. It takes a record with more keys too, and leaves them out. */
  type Derived<T> = For<T, unknown, true>;

  /** @ts-ignore The compiler cannot verify `out` through conditional types. */
  interface For<out T, out Spec, out Tag = unknown> {
    /**
     * The plain record if every listed field is good, and otherwise the wrapper itself.
     *
     * @param wrapper The record, with each listed field as its kind wraps it.
     */
    <Given extends Input<T, false, Delay, InCall>, Delay = unknown, InCall = true>(
      wrapper: CheckedWrapper<Given, T, Spec, Tag, false, Delay, InCall>,
    ): Result<T, Given>;
  }
}

/** What `errPerField(spec)` gives. */
export interface InferredConverter<Spec> extends HasSpec<Spec> {
  /**
   * The plain record if every listed field is good, and otherwise the wrapper itself.
   *
   * @param wrapper A record, with each listed field as its kind wraps it.
   */
  <Given extends AnyWrapper<Spec, false, Delay, InCall>, Delay = unknown, InCall = true>(
    wrapper: CheckedAgainst<Spec, Given, false, Delay>,
  ): Result<Unwrapped<Given, Spec>, Given>;
}
