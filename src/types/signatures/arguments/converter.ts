// What a converter to a named type `T` accepts. `Given` is the type of the argument.
//
// TypeScript compares two converters by their `Spec` and their `Tag`, which is `true` for the derive
// form and otherwise holds the keys of the spec. So it keeps both members of `cond ? toA : toB`.
//
// The signature has two type parameters that hold no data, and that no argument infers:
//
// - `Delay` is `unknown`. `inference/hints.ts` says what it delays. It also stands for the type of
//   an error, so that a call which is written as a field does not infer `unknown` from the hint.
// - `InCall` is `true` in a call, which may leave out a field that may be missing. `Parameters` and
//   `ReturnType` replace it with `unknown`, and so describe the complete wrapper.
import type { Eventually, Thenable } from '../../from-spec/awaited.js';
import type { FieldAt, IfUndefinedIsOptional, Optional, SureKeys } from '../../from-spec/keys.js';
import type { FieldOf, Kind, NoneKind, ResultKind, ValueOf } from '../../from-spec/kinds.js';
import type { MarkedSpec, MarksOf } from '../../from-spec/marks.js';
import type { Listed } from '../../from-spec/spec.js';
import type { WithResults, Wrapped } from '../../from-spec/wrapper.js';
import type { Checked, Declares } from '../../inference/checked.js';
import type { InferThen } from '../../inference/hints.js';
import type { ConvertsTo, IfExact, MarksFor, Named, WithExactHint } from './exact.js';
import type { ExtraKeys, NoExtraKeys } from './extra-keys.js';
import type { FieldMessages, Misuses, NoMisuses } from './misuse.js';

/** The constraint of the argument, which is also the hint for it. `object` lets `process.env` reach our message. */
export type Input<T, IsAsync, Delay, InCall, Marks = MarksOf<T>> = InCall extends true
  ? unknown extends Marks
    ? Complete<T, IsAsync, Delay, Marks> | (Partial<Complete<T, IsAsync, Delay, Marks>> & object)
    : | Complete<T, IsAsync, Delay, Marks>
      | (Optional<Complete<T, IsAsync, Delay, Marks>, MayBeMissing<T, Marks>> & object)
  : Complete<T, IsAsync, Delay, Marks>;

/** The wrapper with all its fields. */
type Complete<T, IsAsync, Delay, Marks> = unknown extends Marks
  ? IsAsync extends true
    ? LoosePending<T, Delay>
    : Loose<T, Delay>
  : IsAsync extends true
    ? Pending<T, MarkedSpec<T, Marks>, Wrapped<T, Marks, Delay>>
    : Wrapped<T, Marks, Delay>;

// With no marks, all that is known is that a field is plain or of some kind.
// A type error shows these three names, and not a union with a member for each kind.
type PlainOrWrapped<Value, Delay> = Value | FieldOf<Kind, Value, Delay, Delay>;
type Loose<T, Delay> = { [Key in keyof T]: PlainOrWrapped<T[Key], Delay> };
type LoosePending<T, Delay> = { [Key in keyof T]: Eventually<PlainOrWrapped<T[Key], Delay>> };

/** A wrapper whose listed fields may be promises. Under `settled`, that is a promise of the plain value. */
type Pending<T, Kinds, Wrapper> = PendingFields<
  WithResults<T, Kinds, Exclude<ResultKind, IfUndefinedIsOptional<'settled', never>>>,
  Kinds,
  Wrapper
>;
type PendingFields<T, Kinds, Wrapper> = {
  [Key in keyof T]: Key extends keyof Kinds
    ? Eventually<Kinds[Key] extends 'settled' ? T[Key] : Wrapper[Key & keyof Wrapper]>
    : T[Key];
} & {};

/**
 * The type of the parameter. It infers `Given` by the constraint `Input`, and then checks three things:
 *
 * 1. If the converter carries its spec, the argument must fit that spec.
 * 2. No field may be a misuse that fits by shape, or lack its name.
 * 3. The argument may have no key that `T` lacks, unless this is the derive form.
 *
 * `{} &` keeps TypeScript from reporting such a key in a literal itself.
 */
export type CheckedWrapper<
  Given,
  T,
  Spec,
  Tag,
  IsAsync,
  Delay,
  InCall,
  Marks = MarksFor<T, Spec>,
> = InferThen<
  WithExactHint<Given, Spec, Input<Named<T, Spec>, IsAsync, Delay, InCall, Marks>>,
  Delay & ConvertsTo<T>,
  {} & IfExact<
    Given,
    T,
    Spec,
    Input<Named<T, Spec>, IsAsync, Delay, InCall, Marks>,
    NotMisused<Given, T, Tag, IsAsync, Delay, Marks>,
    IsAsync extends true ? PlainPromises<Given, T, Marks> : never
  >
>;

/**
 * With no marks, each field is checked as if it were `settled`. A field that may be missing is not
 * checked for a forgotten `await`, since `T` already says whether a promise belongs there.
 */
type NotMisused<
  Given,
  T,
  Tag,
  IsAsync,
  Delay,
  Marks,
  Kinds = unknown extends Marks ? Record<keyof T, 'settled'> : MarkedSpec<T, Marks>,
> = Checked<
  Given & NamesEachField<Given, T, Marks>,
  | Misuses<Kinds, Given, IsAsync, Listed<Kinds, ResultKind>>
  | EmptySuccesses<Given, T, Kinds, Listed<Kinds, 'swr' | 'rtkQuery' | 'vueQuery'>>
  | (Tag extends true ? never : ExtraKeys<Given, T>),
  Delay,
  NoMisuses<Kinds, Given, IsAsync, Listed<Kinds, ResultKind>> & {
    fits: Tag extends true ? unknown : NoExtraKeys<Given, T, Delay>;
  }
>;

/** The shapes of these kinds allow `undefined` for a query that loads, and so let it through for a success too. */
type EmptySuccesses<Given, T, Kinds, Key extends keyof Kinds> = Key extends unknown
  ? undefined extends FieldAt<T, Key>
    ? never
    : unknown extends ValueOf<Kinds[Key], FieldAt<Given, Key>>
      ? never
      : undefined extends ValueOf<Kinds[Key], FieldAt<Given, Key>>
        ? [Key, 'This may succeed with undefined, which the field does not allow']
        : never
  : never;

/** The advice for each promise of a plain value whose kind takes a result. */
type PlainPromises<
  Given,
  T,
  Kinds,
  Key extends keyof Kinds = Listed<Kinds, Exclude<ResultKind, 'settled'>>,
> = Key extends unknown
  ? FieldAt<Given, Key> extends Thenable<FieldAt<T, Key>>
    ? FieldMessages<Kinds, Given, true, Key>
    : never
  : never;

/** A field may be absent, but its name must be in the wrapper's type. */
type NamesEachField<Given, T, Marks> = T extends unknown
  ? Declares<Given, MayBeMissing<T, Marks>>
  : never;

/**
 * The required fields of `T` that a wrapper may lack.
 *
 * @example MayBeMissing<{ a: 1; b: 2 }, { a: 'maybeNone'; b: 'zod' }> // => 'a'
 */
type MayBeMissing<T, Marks> = (unknown extends Marks
  ? keyof T
  : Listed<MarkedSpec<T, Marks>, NoneKind>) &
  SureKeys<T>;
