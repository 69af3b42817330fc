import type { Gathered } from '../from-spec/gathered.js';
import type { Flat } from '../from-spec/keys.js';
import type { FieldOf, NoneKind, Result } from '../from-spec/kinds.js';
import type { MarkedSpec } from '../from-spec/marks.js';
import type { Unwrapped } from '../from-spec/spec.js';
import type { Wrapped } from '../from-spec/wrapper.js';
import type { CheckedWrapper, Input } from './arguments/converter.js';
import type { MarksFor, Named } from './arguments/exact.js';
import type { AnyWrapper, CheckedAgainst, HasSpec } from './arguments/inferred.js';

/** What `errPerField.async<T>(…)` gives. */
export type AsyncConverter<T> = AsyncConverter.For<T, unknown>;

/** The types inside the namespace `AsyncConverter` are not for direct use. They exist so that declaration files can name them. */
export declare namespace AsyncConverter {
  /** What the derive form gives. It takes a record with more keys too, and leaves them out. */
  type Derived<T> = For<T, unknown, true>;

  /** @ts-ignore The compiler cannot verify `out` through conditional types. */
  interface For<out T, out Spec, out Tag = unknown> {
    /**
     * Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields.
     *
     * @param pending The record, in which each listed field may be a promise.
     */
    <Given extends Input<T, true, Delay, InCall>, Delay = unknown, InCall = true>(
      pending: CheckedWrapper<Given, T, Spec, Tag, true, Delay, InCall>,
    ): Promise<Result<T, ArrivedWrapper<T, Spec, Given, MarksFor<T, Spec>>>>;
  }

  /** Without marks, a field that held a promise was awaited. If that gives the plain value, it may be `settled`. */
  type LooselyArrived<T, Given> = {
    [Key in keyof Given]: [Given[Key]] extends [T[Key & keyof T] | Awaited<Given[Key]>]
      ? Given[Key]
      : Awaited<Given[Key]> | SettledIfPlain<Awaited<Given[Key]>, T[Key & keyof T]>;
  };
}

/** What `errPerField.async(spec)` gives. */
export interface InferredAsyncConverter<Spec> extends HasSpec<Spec> {
  /**
   * Awaits the listed fields together. On failure, `error` is a wrapper of the awaited fields.
   *
   * @param pending A record, in which each listed field may be a promise.
   */
  <Given extends AnyWrapper<Spec, true, Delay, InCall>, Delay = unknown, InCall = true>(
    pending: CheckedAgainst<Spec, Given, true, Delay>,
  ): Promise<
    Result<Unwrapped<Gathered.AllArrived<Spec, Given>, Spec>, Gathered.AllArrived<Spec, Given>>
  >;
}

/** The `error` of a failure: the wrapper, with its listed fields awaited. */
type ArrivedWrapper<T, Spec, Given, Marks> = unknown extends Marks
  ? Flat<AsyncConverter.LooselyArrived<T, Given>>
  : ArrivedAs<Named<T, Spec>, Given, Marks>;

/** `Wrapper<T>`, except that a library's result keeps its own type, and so its methods. */
type ArrivedAs<T, Given, Marks, Kinds = MarkedSpec<T, Marks>, Wrapper = Wrapped<T, Marks>> = {
  [Key in keyof Wrapper]: Key extends keyof Kinds & keyof Given
    ? Kinds[Key] extends 'settled' | NoneKind
      ? Wrapper[Key]
      : Awaited<Given[Key]>
    : Wrapper[Key];
} & {};

/** @example SettledIfPlain<Result<number, 404>, number> // => never */
type SettledIfPlain<Field, Value> = Field extends Value ? FieldOf<'settled', Value> : never;
