// TypeScript uses a parameter's type twice: as a hint while it infers the type arguments, and then
// to check the argument. These types keep the two uses apart. docs/internals.md has a program for each.
//
// `Delay` is a type parameter of the call, such as its kind. Its value does not matter, as long as
// it is not `never`. A conditional type on it stays unresolved until inference is over.

/**
 * Always `T`. But during inference, it infers nothing and expects nothing of an argument.
 *
 * @example AfterInference<'zod', number> // => number
 */
export type AfterInference<Delay, T> = {
  // Not `unknown` itself, which would absorb every hint beside it in a union.
  [unknown: string]: {} | null | undefined;
  known: T;
}[KeyAfterInference<Delay>];

/** `'known'` after inference. Until then, TypeScript takes it for any string. */
export type KeyAfterInference<Delay> = [Delay] extends [never] ? string : 'known';

/**
 * A parameter that infers `Inferred` from its argument, and then checks the argument against `Check`.
 *
 * @example InferThen<string, 'zod', 'A message'> // => 'A message'
 */
export type InferThen<Inferred, Delay, Check> = [Delay] extends [never]
  ? Inferred
  : AfterInference<Delay, Check>;

/**
 * `InferThen` for a callback. `Callback` is then the only hint, which TypeScript needs in order to
 * instantiate a generic function that is passed by name.
 */
export type InferCallbackThen<Callback, Delay, Check> = [Delay] extends [never]
  ? Callback
  : (Record<string, Callback> & { known: Check })[KeyAfterInference<Delay>];

/**
 * Always `Shape`. As a hint, it keeps the `true` of `{ ok: true }` from widening to `boolean`.
 * But a generic call that is written in the argument's place infers nothing from it.
 */
export type LiteralsOnly<Shape, Delay> = Delay extends unknown ? Shape : never;
