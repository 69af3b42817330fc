// Marks are a spec that is written on a type, where a kind may also state its error type.
import type { Kind } from './kinds.js';

declare const marks: unique symbol;
declare const fields: unique symbol;
declare const errorType: unique symbol;

// Protected members stay out of `keyof`, spreads and completions.
// Optional ones let a plain object literal be a marked type.
declare class Marked<Marks, Keys> {
  protected readonly [marks]?: Marks;
  protected readonly [fields]?: Keys;
}

/**
 * Marks a type with the kind of each field that may be missing or failed.
 *
 * @example
 * interface Foo extends ErrPerField<{ bar2: 'maybeNone'; bar3: MaybeError<AnError> }> { … }
 */
export interface ErrPerField<
  Marks extends MarksThat<'are declared as const', Marks>,
> extends Marked<Marks, keyof Marks> {}

/** A type error shows the first argument. */
type MarksThat<_Advice, Marks> = { [Key in keyof Marks]: Mark };

export type Mark = Kind | MaybeError<unknown, Kind>;

/** A kind that also states the type of the field's error, for `Wrapper` and `ErrPerField`. */
export interface MaybeError<E, FieldKind extends Kind = 'maybeError'> {
  readonly kind: FieldKind;
  readonly [errorType]: E;
}

/** The constraint for a marked type with these keys. Its name is what the type error shows. */
export interface MarkThisTypeWithErrPerField<Keys> extends Marked<unknown, Keys> {}

/**
 * @example MarksOf<{ a: 1 } & ErrPerField<{ a: 'zod' }>> // => { a: 'zod' }
 * @example MarksOf<{ a: 1 }> // => unknown
 */
export type MarksOf<T> = T extends Marked<infer Marks, unknown> ? Marks : unknown;

export type IfMarked<T, Then, Else> = unknown extends MarksOf<T> ? Else : Then;

export type MarkedKind<Given> =
  Given extends MaybeError<unknown, infer FieldKind> ? FieldKind : Given;
export type MarkedError<Given, Else> = Given extends MaybeError<infer E, Kind> ? E : Else;

/**
 * The marks of `T` as a plain spec.
 *
 * @example MarkedSpec<ErrPerField<{ a: MaybeError<Error> }>> // => { a: 'maybeError' }
 */
export type MarkedSpec<T, Marks = MarksOf<T>> = { [Key in keyof Marks]: MarkedKind<Marks[Key]> };
