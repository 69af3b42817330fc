// Types that steer inference. docs/internals.md shows a program for each.
// `When` is a type parameter of the call that is never `never`. It is unknown until the call is made.

/** Always `T`. But until `When` is known, it infers nothing, and expects nothing of an argument. */
export type OnceKnown<When, T> = {
  // Not `unknown` itself, which would absorb every hint beside it in a union.
  [unknown: string]: {} | null | undefined;
  known: T;
}[Known<When>];

export type Known<When> = [When] extends [never] ? string : 'known';

/** A parameter that infers `W` by its constraint alone, and then has the type `Check`. */
export type InferThen<W, When, Check> = [When] extends [never] ? W : OnceKnown<When, Check>;

/** Always `Field`. It keeps an argument's literals, but an inline generic call infers nothing from it. */
export type NoContextualType<Field, When> = When extends unknown ? Field : never;
