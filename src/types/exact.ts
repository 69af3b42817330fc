// How a converter to an unmarked type `T` uses its spec `S`. TypeScript sees the spec after
// `satisfies`, and under `err-per-field check`. At any other time, `S` is `unknown`.
import type { IfMarked, MarksOf } from './marks.js';
import type { SureKeys } from './spec.js';

/** A converter carries this in the `When` of its parameter, where `ConverterOf` finds it. */
export type ConvertsTo<T> = { convertsTo: T };

/** Infers `T` from the public type of any form. TypeScript would compare two converters by signature alone. */
export type ConverterOf<T, When> = (
  wrapper: [When & ConvertsTo<T>] extends [never] ? unknown : {},
) => unknown;

/** The marks of `T`, or else the spec, with each numeric key spelt as `T` spells it. */
export type MarksFor<T, S> = unknown extends S
  ? MarksOf<T>
  : { [F in keyof S as F extends `${infer N extends number & keyof T}` ? N : F]: S[F] };

/** The same, for a result. TypeScript compares two converters with `any` for `W`, and must then find no trace of `S`. */
export type KnownMarks<T, S, W> = unknown extends (unknown extends S ? S : W)
  ? MarksOf<T>
  : MarksFor<T, S>;

// An index signature speaks of plain values, so it must not apply to the listed fields.
export type Named<T, S> = unknown extends S
  ? T
  : string extends keyof T
    ? Pick<T, SureKeys<T> & keyof T> & { [F in keyof MarksFor<T, S>]: T[F & keyof T] }
    : T;

type Unnamed<W, T, S> = string extends keyof T
  ? { [F in keyof W]: F extends keyof MarksFor<T, S> ? unknown : T[F & keyof T] }
  : unknown;

/**
 * `Accepted`, if `W` is the wrapper `Exact` that the spec calls for. This stands in the parameter, and
 * not in the constraint of `W`, since only signatures with equal constraints can be called as a union.
 */
export type IfExact<W, T, S, Exact, Accepted> = unknown extends S
  ? Accepted
  : [W] extends [Exact & Unnamed<W, T, S>]
    ? Accepted
    : Exact & Unnamed<W, T, S>;

/** `check` reads this declaration as `true`. */
type IsCheckRunning = false;

/** Makes an error of each call to which `check` could not give its spec, so that it can name them. */
export type UnlessCheckCannotSeeTheSpec<T, S> = [IsCheckRunning, S] extends [true, never]
  ? IfMarked<T, unknown, CheckCannotSeeTheSpec>
  : unknown;

interface CheckCannotSeeTheSpec {
  spec: never;
}
