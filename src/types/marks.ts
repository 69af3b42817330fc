import type { Kind } from './kinds.js';

declare const marks: unique symbol;
declare const fields: unique symbol;
declare const errorType: unique symbol;

// Protected members stay out of `keyof`, spreads and completions.
// Optional ones let a plain object literal be a marked type.
declare class Marks<M, Fields> {
  protected readonly [marks]?: M;
  protected readonly [fields]?: Fields;
}

/**
 * Marks a type with the kind of each field that may be missing or failed.
 *
 * @example
 * interface Foo extends ErrPerField<{ bar2: 'maybeNone'; bar3: MaybeError<AnError> }> { … }
 */
export interface ErrPerField<
  M extends { [F in keyof M]: Kind | MaybeError<unknown, Kind> },
> extends Marks<M, keyof M> {}

/** A mark that also states the field's error type. */
export interface MaybeError<E, K extends Kind = 'maybeError'> {
  readonly kind: K;
  readonly [errorType]: E;
}

/** The constraint for a marked type with these fields. Its name is what the type error shows. */
export interface MarkThisTypeWithErrPerField<Fields> extends Marks<unknown, Fields> {}

/** The marks of `T`, or `unknown` if it has none. */
export type MarksOf<T> = T extends Marks<infer M, unknown> ? M : unknown;

export type IfMarked<T, Then, Else> = unknown extends MarksOf<T> ? Else : Then;

export type MarkedKind<Mark> = Mark extends MaybeError<unknown, infer K> ? K : Mark;
export type MarkedError<Mark, Else> = Mark extends MaybeError<infer E, Kind> ? E : Else;

/** The spec that the marks of `T` spell. */
export type MarkedSpec<T, M = MarksOf<T>> = { [F in keyof M]: MarkedKind<M[F]> };
