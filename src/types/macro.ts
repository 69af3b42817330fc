import type { AsyncConverter, InferredAsyncConverter } from './async.js';
import type { Checked } from './checked.js';
import type { Converter, InferredConverter } from './converter.js';
import type { ConverterOf, UnlessCheckCannotSeeTheSpec } from './exact.js';
import type { Gatherers } from './gather.js';
import type { InferThen, OnceKnown } from './inference.js';
import type { Kind } from './kinds.js';
import type { IfMarked, MarkedSpec, MarksOf, MarkThisTypeWithErrPerField } from './marks.js';
import type { InferredPartitioner, Partitioner } from './partition.js';
import type { Sifters } from './sift.js';
import type { Listed, Spec, Spellings } from './spec.js';

export interface Macro extends Forms<unknown> {}
export interface Runtime extends Forms<PassTheSpecSinceTheDeriveFormNeedsABuildStep> {}

interface Forms<Derive> extends CallForms<'convert', Derive>, Gatherers, Sifters {
  /** Gives a function that splits a wrapper into its good `values` and its `errors`. */
  partition: CallForms<'partition', Derive>;
  /** Gives a converter that first awaits the listed fields, all at once. */
  async: CallForms<'async', Derive>;
}

interface Outputs<T, S> {
  convert: [T] extends [never] ? InferredConverter<S> : Converter<T>;
  partition: [T] extends [never] ? InferredPartitioner<S> : Partitioner<T>;
  async: [T] extends [never] ? InferredAsyncConverter<S> : AsyncConverter<T>;
}

interface ExactOutputs<T, S> {
  convert: Converter.For<T, S>;
  partition: Partitioner.For<T, S>;
  async: AsyncConverter.For<T, S>;
}

// `S` is `never` beside a type argument, so `S | 1` stands in for it as a `When`.
// The two signatures differ in arity, so a mistake gets one error and no list of overloads.
interface CallForms<Form extends keyof Outputs<never, never>, Derive> {
  /** Takes the spec from the marks on `T`, which must be declared in this file. */
  <T extends MarkThisTypeWithErrPerField<keyof T> = never>(
    this: [T] extends [never] ? PassASpecOrAMarkedType : Derive,
  ): Outputs<T, never>[Form];

  /**
   * Takes the spec from the argument. `T` is the type argument, or comes from `satisfies`.
   * With neither, the record is inferred from the wrapper.
   *
   * @param spec The kind of each field that may be missing or failed.
   */
  <T extends object = never, const S extends Spec = never>(
    this: UnlessCheckCannotSeeTheSpec<T, S>,
    spec: [T] extends [never] ? S : OnceKnown<S | 1, CheckedSpec<S, T>>,
  ): InferThen<
    ConverterOf<T, S>,
    S | 1,
    IsExact<T, S> extends true ? ExactOutputs<T, S>[Form] : Outputs<T, S>[Form]
  >;
}

/** Whether the spec says more than `T` does. One that has lost its keys says nothing. */
type IsExact<T, S> = [S] extends [never]
  ? false
  : [T] extends [never]
    ? false
    : [keyof S] extends [Listed<S>]
      ? IfMarked<T, false, true>
      : false;

/** An inferred spec is the argument's own type, so a key too many needs a message of its own. */
type CheckedSpec<S, T> = [S] extends [never]
  ? SpecFor<T>
  : [S] extends [SpecFor<T>]
    ? Checked<S, NotInTheType<Exclude<Listed<S>, KeysOfAny<T>>>, S>
    : SpecFor<T>;

type KeysOfAny<T> = T extends unknown ? Spellings<keyof T> : never;
type NotInTheType<F> = F extends unknown ? [F, 'The type has no such field'] : never;

type SpecFor<T> = IfMarked<T, ExactSpec<T>, { [F in keyof T]?: Kind }>;

type ExactSpec<T> = {
  [F in keyof MarkedSpec<T>]: F extends keyof T ? MarkedSpec<T>[F] : MarkedFieldIsNotInTheType<F>;
} & { [F in Exclude<keyof T, keyof MarksOf<T>>]?: FieldIsNotMarked<F> };

// These exist for their names, which type errors show.
interface PassASpecOrAMarkedType {
  spec: never;
}
interface PassTheSpecSinceTheDeriveFormNeedsABuildStep {
  spec: never;
}
interface MarkedFieldIsNotInTheType<F> {
  field: F;
}
interface FieldIsNotMarked<F> {
  field: F;
}
