import type { Optional } from '../from-spec/keys.js';
import type { ErrorOf, KindsOf, TaggedKindsOf, UntaggedKind } from '../from-spec/kinds.js';
import type { IfMarked, MarkedSpec } from '../from-spec/marks.js';
import type { Unwrapped } from '../from-spec/spec.js';
import type { CheckedWrapper, Input } from './arguments/converter.js';
import type { MarksFor } from './arguments/exact.js';
import type { AnyWrapper, CheckedAgainst, HasSpec } from './arguments/inferred.js';

/** What `errPerField.partition<T>(…)` gives. */
export type Partitioner<T> = Partitioner.For<T, unknown>;

/** The types inside the namespace `Partitioner` are not for direct use. They exist so that declaration files can name them. */
export declare namespace Partitioner {
  /** What the derive form gives. It takes a record with more keys too, and leaves them out. */
  type Derived<T> = For<T, unknown, true>;

  /** @ts-ignore The compiler cannot verify `out` through conditional types. */
  interface For<out T, out Spec, out Tag = unknown> {
    /**
     * Puts each listed field in either `values` or `errors`.
     *
     * @param wrapper The record, with each listed field as its kind wraps it.
     */
    <Given extends Input<T, false, Delay, InCall>, Delay = unknown, InCall = true>(
      wrapper: CheckedWrapper<Given, T, Spec, Tag, false, Delay, InCall>,
    ): HalvesFor<T, Given, MarksFor<T, Spec>>;
  }
}

/** What `errPerField.partition(spec)` gives. */
export interface InferredPartitioner<Spec> extends HasSpec<Spec> {
  /**
   * Puts each listed field in either `values` or `errors`.
   *
   * @param wrapper A record, with each listed field as its kind wraps it.
   */
  <Given extends AnyWrapper<Spec, false, Delay, InCall>, Delay = unknown, InCall = true>(
    wrapper: CheckedAgainst<Spec, Given, false, Delay>,
  ): Halves<Optional<Unwrapped<Given, Spec>, keyof Spec>, Errors<Given, Spec>>;
}

type HalvesFor<T, Given, Marks> = unknown extends Marks
  ? Halves<Optional<T, keyof T>, LooseErrors<Given, T>>
  : Halves<
      Optional<T, keyof Marks>,
      IfMarked<T, Errors<Given, MarkedSpec<T>>, ListedErrors<Given, T, Marks>>
    >;

type Halves<Good, Bad> = {
  /** The unlisted fields, and the good listed ones, unwrapped. */
  values: Good;
  /** The error of each listed field that is not good. */
  errors: Bad;
} & {};

/** @example Errors<{ a: 1 | null; b: 2 }, { a: 'maybeNone' }> // => { a?: 'missing' } */
type Errors<Given, Spec> = {
  -readonly [Key in keyof Spec]?: ErrorOf<Spec[Key], OrAbsent<Given, Key>>;
} & {};

/**
 * `Errors`, with every key of `T`. Code that compiles against `LooseErrors` must still compile
 * when `check` adds the spec.
 */
type ListedErrors<Given, T, Spec> = {
  -readonly [Key in keyof T]?: Key extends keyof Spec
    ? ErrorOf<Spec[Key], OrAbsent<Given, Key>>
    : never;
} & {};

/** A field that the wrapper's type leaves out is absent. */
type OrAbsent<Given, Key> = [Key & keyof Given] extends [never]
  ? undefined
  : Given[Key & keyof Given];

/** Without marks, a field may have the error of any kind that its type fits. */
type LooseErrors<Given, T> = {
  -readonly [Key in keyof T]?: LooseError<Given[Key & keyof Given]>;
} & {};

/** @example LooseError<{ ok: false; error: 404 }> // => 404 */
type LooseError<Field, Tagged = TaggedKindsOf<Field>> =
  | IfMayBeNone<Field, null | undefined | ''>
  | IfMayBeRejected<Field>
  | ErrorOf<[Tagged] extends [never] ? KindsOf<Field, UntaggedKind> : Tagged, Field>;

type IfMayBeNone<Field, None> = None extends Field ? 'missing' : never;

/**
 * In the `error` of `errPerField.async<T>(spec)`, a field is typed as plain or settled, which fits no
 * one kind. Its `reason` is `unknown`, unlike that of the user's own data with the same `status`.
 *
 * @example IfMayBeRejected<1 | { status: 'rejected'; reason: unknown }> // => unknown
 */
type IfMayBeRejected<Field> = 0 extends 1 & Field
  ? never
  : Field extends { status: 'rejected'; reason: infer Reason }
    ? unknown extends Reason
      ? unknown
      : never
    : never;
