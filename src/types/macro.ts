import type { AsyncConverter, AsyncConverterFor, InferredAsyncConverter } from './async.js';
import type { UnlessCheckCannotSeeTheSpec } from './checked.js';
import type { Converter, ConverterFor, InferredConverter } from './converter.js';
import type { Gatherers } from './gather.js';
import type { Kind } from './kinds.js';
import type { IfMarked, MarkedSpec, MarksOf, MarkThisTypeWithErrPerField } from './marks.js';
import type { InferredPartitioner, Partitioner, PartitionerFor } from './partition.js';
import type { Spec } from './spec.js';

export interface Macro extends Forms<unknown> {}
export interface Runtime extends Forms<PassTheSpecSinceTheDeriveFormNeedsABuildStep> {}

interface Forms<Derive> extends CallForms<'convert', Derive>, Gatherers {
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

interface CheckedOutputs<T, S> {
  convert: ConverterFor<T, S>;
  partition: PartitionerFor<T, S>;
  async: AsyncConverterFor<T, S>;
}

// The two signatures differ in arity, so a mistake gets one error and no list of overloads.
interface CallForms<Form extends keyof Outputs<never, never>, Derive> {
  /** Takes the spec from the marks on `T`, which must be declared in this file. */
  <T extends MarkThisTypeWithErrPerField<keyof T> = never>(
    this: [T] extends [never] ? PassASpecOrAMarkedType : Derive,
  ): Outputs<T, never>[Form];

  /** Takes the spec from the argument. Without `T`, the record is inferred from the wrapper. */
  <T extends object = never, const S extends Spec = never, IsChecking = false>(
    this: UnlessCheckCannotSeeTheSpec<T, IsChecking>,
    spec: [T] extends [never] ? S : NoInfer<SpecFor<T>>,
  ): IsChecking extends true
    ? IfMarked<T, Outputs<T, S>, CheckedOutputs<T, S>>[Form]
    : Outputs<T, S>[Form];
}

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
