// How `err-per-field check` lets TypeScript see the spec of a call on an unmarked type.
// In the converters' types, `S` is that spec. It is `unknown` at any other time.
import type { IfMarked, MarksOf } from './marks.js';
import type { Sure } from './spec.js';

/** `check` reads this declaration as `true`. */
type IsCheckRunning = false;

/** Makes an error of each call to which `check` could not give its spec, so that it can name them. */
export type UnlessCheckCannotSeeTheSpec<T, IsChecking> = [IsCheckRunning, IsChecking] extends [
  true,
  false,
]
  ? [T] extends [never]
    ? unknown
    : IfMarked<T, unknown, CheckCannotSeeTheSpec>
  : unknown;

interface CheckCannotSeeTheSpec {
  spec: never;
}

/** The marks of `T`, or else the spec, with each numeric key spelt as `T` spells it. */
export type MarksFor<T, S> = unknown extends S
  ? MarksOf<T>
  : { [F in keyof S as F extends `${infer N extends number & keyof T}` ? N : F]: S[F] };

// An index signature speaks of plain values, so it must not apply to the listed fields.
export type Named<T, S> = unknown extends S
  ? T
  : string extends keyof T
    ? Sure<T> & { [F in keyof MarksFor<T, S>]: T[F & keyof T] }
    : T;

export type Unnamed<W, T, S> = unknown extends S
  ? unknown
  : string extends keyof T
    ? { [F in keyof W]: F extends keyof MarksFor<T, S> ? unknown : T[F & keyof T] }
    : unknown;
