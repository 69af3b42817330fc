// Inside a user's generic function, a question such as "is `T` a promise?" has no answer yet, and
// TypeScript leaves the conditional type unresolved. These types get a definite answer all the same.

/**
 * Wraps a type in an object type, which TypeScript compares at once even if its content is
 * unresolved. `found` is `never` if `Found` is `never` or unresolved, and `any` otherwise.
 */
// oxlint-disable-next-line typescript/no-explicit-any -- An unresolved conditional type ignores a branch of `any`.
export type Probe<Found> = { found: Found extends unknown ? any : never };

/**
 * What an empty `Probe` fits. TypeScript would run that comparison as soon as it reads the alias
 * that holds it, when everything is still generic. `Delay` puts it off until the alias is used.
 */
export type NothingFound<Delay> = Delay extends unknown ? { found: never } : never;

/**
 * `Answer`, or `false` where a generic type leaves it unresolved.
 *
 * @example Surely<true, unknown> // => true
 * @example Surely<boolean, unknown> // => false
 */
export type Surely<Answer, Delay> =
  Probe<false extends Answer ? never : true> extends NothingFound<Delay> ? false : true;

/**
 * Whether the keys of `T` depend on a type parameter, as those of `Record<Key, number>` do.
 *
 * @example IsGeneric<{ a: 1 }, unknown> // => false
 */
export type IsGeneric<T, Delay> =
  Surely<T extends unknown ? true : false, Delay> extends true ? false : true;

// oxlint-disable-next-line typescript/no-explicit-any -- It must pass every check.
export type Unchecked = any;
