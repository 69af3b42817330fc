import type { Gathered } from '../from-spec/gathered.js';
import type { NotInTheType, Spellings } from '../from-spec/keys.js';
import type { Kind } from '../from-spec/kinds.js';
import type {
  IfMarked,
  MarkedSpec,
  MarksOf,
  MarkThisTypeWithErrPerField,
} from '../from-spec/marks.js';
import type { Listed } from '../from-spec/spec.js';
import type { Checked } from '../inference/checked.js';
import type { AfterInference, InferThen } from '../inference/hints.js';
import type { ConverterOf, UnlessCheckCannotSeeTheSpec } from './arguments/exact.js';
import type { AsyncConverter, InferredAsyncConverter } from './async.js';
import type { Attempter } from './attempt.js';
import type { Converter, InferredConverter } from './converter.js';
import type { Gatherers } from './gather.js';
import type { InferredPartitioner, Partitioner } from './partition.js';
import type { Sifters } from './sift.js';

export interface Macro extends Forms<unknown> {}
export interface Runtime extends Forms<PassTheSpecSinceTheDeriveFormNeedsABuildStep> {}

/** `Derive` is the `this` that the derive form demands. A type that nothing has turns that form off. */
interface Forms<Derive> extends CallForms<'convert', Derive>, Gatherers, Sifters, Attempter {
  /**
   * Gives a function that splits a wrapper into its good `values` and its `errors`.
   *
   * @example
   * const split = errPerField.partition<Foo, typeof spec>(spec);
   */
  partition: CallForms<'partition', Derive>;
  /**
   * Gives a converter that first awaits the listed fields, all at once.
   *
   * @example
   * const loadFoo = errPerField.async<Foo, typeof spec>(spec);
   */
  async: CallForms<'async', Derive>;
}

interface Outputs<T, Kinds> {
  convert: [T] extends [never] ? InferredConverter<Kinds> : Converter<T>;
  partition: [T] extends [never] ? InferredPartitioner<Kinds> : Partitioner<T>;
  async: [T] extends [never] ? InferredAsyncConverter<Kinds> : AsyncConverter<T>;
}

interface DerivedOutputs<T> {
  convert: Converter.Derived<T>;
  partition: Partitioner.Derived<T>;
  async: AsyncConverter.Derived<T>;
}

interface ExactOutputs<T, Kinds> {
  convert: Converter.For<T, Kinds, [keyof Kinds]>;
  partition: Partitioner.For<T, Kinds, [keyof Kinds]>;
  async: AsyncConverter.For<T, Kinds, [keyof Kinds]>;
}

// In `errPerField<Foo>(spec)`, TypeScript infers no further type argument, so `Kinds` gets its default,
// `never`. But `AfterInference` and `InferThen` take `never` to mean that inference is still running
// (see `inference/hints.ts`). They therefore get `Kinds | 1`, which is never `never`.
//
// The two signatures differ in arity, so a mistake gets one error and no list of overloads.
interface CallForms<Form extends keyof Outputs<never, never>, Derive> {
  /**
   * Takes each field's kind from `T`, which must be declared in this file:
   *
   * - `'maybeNone'` takes the value, `null` or `undefined`.
   * - `'maybeError'` takes `{ ok: true, value }` or `{ ok: false, error }`.
   *
   * @example
   * interface Foo extends ErrPerField<{ bar2: 'maybeNone'; bar3: 'maybeError' }> { … }
   * const toFoo = errPerField<Foo>();
   */
  <T extends MarkThisTypeWithErrPerField<keyof T> = never>(
    this: [T] extends [never] ? PassASpecOrAMarkedType : Derive,
  ): DerivedOutputs<T>[Form];

  /**
   * Gives a function for records whose fields may be missing or failed. `T` is the plain record.
   * Without `T`, that is inferred from each record. Each such field has a kind:
   *
   * - `'maybeNone'` takes the value, `null` or `undefined`.
   * - `'maybeError'` takes `{ ok: true, value }` or `{ ok: false, error }`.
   *
   * Pass `typeof spec` after `T`, and TypeScript also checks each field against its kind.
   *
   * @param spec The kind of each field that may be missing or failed. It is read at build time.
   * @example
   * const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;
   * const toFoo = errPerField<Foo, typeof spec>(spec);
   * const result = toFoo({ bar1: 1, bar2: null, bar3: { ok: true, value: 3 } });
   * // { ok: true, value: Foo }, or as here, { ok: false, error: the argument }
   */
  <T extends object = never, const Kinds extends SpecThat<'is declared as const'> = never>(
    this: UnlessCheckCannotSeeTheSpec<T, Kinds>,
    spec: [T] extends [never] ? Kinds : AfterInference<Kinds | 1, CheckedSpec<Kinds, T>>,
  ): InferThen<
    ConverterOf<T, Kinds>,
    Kinds | 1,
    IsExact<T, Kinds> extends true ? ExactOutputs<T, Kinds>[Form] : Outputs<T, Kinds>[Form]
  >;
}

/** Whether the converter should carry its spec. Marks say more, so that needs an unmarked `T`. */
type IsExact<T, Kinds> = [Kinds] extends [never]
  ? false
  : [T] extends [never]
    ? false
    : IfMarked<T, false, true>;

/** TypeScript reports no excess key in an argument whose type it infers, so that needs our own message. */
type CheckedSpec<Kinds, T> = [Kinds] extends [never]
  ? SpecFor<T>
  : [Kinds] extends [SpecFor<T>]
    ? Checked<
        Kinds & { [Key in Exclude<keyof T, Spellings<keyof Kinds>>]?: NotInTheSpec<T, Key> },
        NotInTheType<Listed<Kinds>, T> | Vague<Kinds, keyof Kinds>,
        Kinds
      >
    : SpecFor<T>;

/** Under an index signature, `Key` stands for the listed keys too. */
type NotInTheSpec<T, Key> =
  {} extends Record<Key & keyof T, 1>
    ? unknown
    : 'The second type argument does not list this field. Pass typeof this spec';

/** The message about a spec whose type does not say which fields it lists, or which kind each has. */
type Vague<Kinds, Key extends keyof Kinds> = Key extends unknown
  ? [Key, Gathered.IsUnion<Kinds[Key]>] extends [Listed<Kinds>, false]
    ? never
    : "This spec's type does not say which field has which kind. Declare it as const, with no annotation"
  : never;

type SpecFor<T> = IfMarked<T, ExactSpec<T>, { [Key in keyof T]?: Kind }>;

/** For a marked type, the spec must say just what the marks say. */
type ExactSpec<T> = {
  [Key in keyof MarkedSpec<T>]: Key extends keyof T
    ? MarkedSpec<T>[Key]
    : MarkedFieldIsNotInTheType<Key>;
} & { [Key in Exclude<keyof T, keyof MarksOf<T>>]?: FieldIsNotMarked<Key> };

// These exist for their names, which type errors show.
type SpecThat<_Advice> = Record<PropertyKey, Kind>;
interface PassASpecOrAMarkedType {
  spec: never;
}
interface PassTheSpecSinceTheDeriveFormNeedsABuildStep {
  spec: never;
}
interface MarkedFieldIsNotInTheType<Key> {
  field: Key;
}
interface FieldIsNotMarked<Key> {
  field: Key;
}
