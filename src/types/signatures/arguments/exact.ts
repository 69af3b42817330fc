// How a converter to an unmarked type `T` uses its spec. TypeScript sees the spec as a second type
// argument, after `satisfies`, and under `err-per-field check`. At any other time, `Spec` is `unknown`.
import type { SureKeys } from '../../from-spec/keys.js';
import type { IfMarked, MarksOf } from '../../from-spec/marks.js';
import type { Checked } from '../../inference/checked.js';

/**
 * In `errPerField(spec) satisfies Converter<Foo>`, the call must learn `Foo` from its context.
 * TypeScript does that by matching the converter's parameter type against that of `ConverterOf`.
 * Both mention `ConvertsTo` at the same place in a conditional type, so `T` is inferred as `Foo`.
 */
export type ConvertsTo<T> = { convertsTo: T };

export type ConverterOf<T, Delay> = (
  wrapper: [Delay & ConvertsTo<T>] extends [never] ? unknown : {},
) => unknown;

/**
 * The spec, with each numeric key spelt as `T` spells it. With no spec, the marks of `T`.
 *
 * @example MarksFor<{ 0: string }, { '0': 'zod' }> // => { 0: 'zod' }
 */
export type MarksFor<T, Spec> = unknown extends Spec
  ? MarksOf<T>
  : {
      [
        Key in keyof Spec as Key extends `${infer Index extends number & keyof T}` ? Index : Key
      ]: Spec[Key];
    };

/**
 * `T`, with the listed fields by name in place of its index signature. That signature describes
 * plain values, so it would refuse a field that is wrapped.
 *
 * @example Named<Record<string, number>, { best: 'maybeNone' }>['best'] // => number
 */
export type Named<T, Spec> = unknown extends Spec
  ? T
  : string extends keyof T
    ? Pick<T, SureKeys<T> & keyof T> & { [Key in keyof MarksFor<T, Spec>]: T[Key & keyof T] }
    : T;

/** What `Named` leaves out: the index signature of `T`, applied to the argument's unlisted keys. */
type Unnamed<Given, T, Spec> = string extends keyof T
  ? { [Key in keyof Given]: Key extends keyof MarksFor<T, Spec> ? unknown : T[Key & keyof T] }
  : unknown;

/**
 * `Accepted` if the argument fits `Exact`, the wrapper that the spec calls for. Otherwise `Exact`,
 * so that the error names the wrong field, or the `Advice` if there is any. This is not in the constraint
 * of `Given`, since a union of functions can be called only if their constraints are equal.
 */
export type IfExact<Given, T, Spec, Exact, Accepted, Advice> = unknown extends Spec
  ? Accepted & UnderCheck<T, CheckCannotSeeTheConverter>
  : [Given] extends [Exact & Unnamed<Given, T, Spec>]
    ? Accepted
    : Checked<Exact & Unnamed<Given, T, Spec>, Advice, Spec>;

/**
 * Infers `Given`. With a spec, the hint for the argument is `Exact`, and not the looser constraint of
 * `Given`. Otherwise a field such as `Promise.reject()` would infer a type that the spec refuses.
 * TypeScript infers to both branches of the inner test, but takes its hint only from the first.
 */
export type WithExactHint<Given, Spec, Exact> = unknown extends Spec
  ? Given
  : Given extends unknown
    ? NoInfer<Exact>
    : Given;

/** `err-per-field check` changes this to `true` in the copy of this file that it gives to TypeScript. */
type IsCheckRunning = false;

/**
 * Under `check`, this makes an error of each call to which `check` could not add the spec as a type
 * argument. `check` finds those errors by the name below, and reports the calls as skipped.
 */
export type UnlessCheckCannotSeeTheSpec<T, Spec> = UnderCheck<
  T,
  [Spec] extends [never] ? CheckCannotSeeTheSpec : unknown
>;

type UnderCheck<T, Error> = IsCheckRunning extends true ? IfMarked<T, unknown, Error> : unknown;

/** The same for a call of a converter whose type has no spec. */
interface CheckCannotSeeTheConverter {
  ' spec': never;
}

interface CheckCannotSeeTheSpec {
  spec: never;
}
