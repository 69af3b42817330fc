// How an argument is refused with a message. docs/internals.md explains `Checked`.

/** The key of a field, and what to do about it. */
type Mistake = [key: PropertyKey, message: string];

/**
 * The type of a parameter: `W`, unless there are mistakes. Each is a `Mistake`, or a message about
 * the whole. If they depend on a generic type, the argument must fit `Generic`.
 * `When` is any type parameter of the call, and holds the test back until the call is made.
 */
export type Checked<W, Mistakes, When, Generic extends Demand = Demand> = [Mistakes] extends [never]
  ? W
  : Probe<Mistakes> extends NothingFound<When>
    ? W & Generic['fits']
    : Refusal<Mistakes>;

// oxlint-disable-next-line typescript/no-explicit-any -- An undecided conditional type ignores a branch of `any`.
type Probe<Found> = { found: Found extends unknown ? any : never };

type NothingFound<When> = When extends unknown ? { found: never } : never;

/** `Answer`, or `false` where a generic type leaves it open. */
export type Surely<Answer, When> =
  Probe<false extends Answer ? never : true> extends NothingFound<When> ? false : true;

/** A property is worked out only when it is read, so that a call on known types does not pay for it. */
type Demand = { fits: unknown };

/** In `W extends unknown ? Verdict<…> : never`, this asks about the constraint of a generic `W`. */
export type Verdict<Mistakes, When> = { fits: Checked<unknown, Mistakes, When> };

type Refusal<Mistakes> = [Extract<Mistakes, string>] extends [never]
  ? { [M in Extract<Mistakes, Mistake> as M[0]]: M[1] }
  : Extract<Mistakes, string>;

/** A message for the items of a list or a dictionary is shorter if it stands for the whole. */
export type MistakeAt<F, Message> = Message extends string
  ? [Extract<string | number, F>] extends [never]
    ? [F, Message]
    : Message
  : never;

/** Anything may stand in these fields, so a name that `W` does not declare is likely a typo. */
export type Declares<W, Fields extends PropertyKey> = [Exclude<Fields, keyof W>] extends [never]
  ? unknown
  : { [F in Exclude<Fields, keyof W>]: unknown };

/** Looser than `PromiseLike`, which neverthrow's `ResultAsync` does not always satisfy. */
export interface Thenable<T> {
  then(onFulfilled: (value: T) => unknown): unknown;
}
export type Eventually<T> = T | Thenable<T>;
export type EventuallyIf<IsAsync, T> = IsAsync extends true ? Eventually<T> : T;
