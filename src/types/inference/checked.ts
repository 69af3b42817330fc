// How an argument is refused with a message of our own: the message becomes the parameter's type.
// A check gives `never` if all is well, and otherwise a union of messages.
import type { NothingFound, Probe } from './generics.js';

/** A message about one field. A plain string is a message about the whole argument. */
type FieldMessage = [key: PropertyKey, message: string];

/**
 * The type of a parameter that gets an `Argument`.
 *
 * 1. With no messages, it is `Argument`, so the call compiles.
 * 2. If the messages depend on a generic type, the argument must fit `IfGeneric['fits']`.
 * 3. Otherwise it is made of the messages, so that TypeScript prints them in its error.
 *
 * @example Checked<{ a: 1 }, never, unknown> // => { a: 1 }
 * @example Checked<{ a: 1 }, ['a', 'Await this'], unknown> // => { a: 'Await this' }
 * @example Checked<{ a: 1 }, 'Pass an array', unknown> // => 'Pass an array'
 */
export type Checked<Argument, Messages, Delay, IfGeneric extends Demand = Demand> = [
  Messages,
] extends [never]
  ? Argument
  : Probe<Messages> extends NothingFound<Delay>
    ? Argument & IfGeneric['fits']
    : Refusal<Messages>;

/** A property is worked out only when it is read, so a call on known types does not pay for it. */
type Demand = { fits: unknown };

/**
 * Runs a check on the constraint of a generic type, when it is written as
 * `(T extends unknown ? CheckOfConstraint<Check<T>, Delay> : never)['fits']`. To read `fits`,
 * TypeScript puts the constraint in place of `T`. It gets `unknown`, or else the messages.
 */
export type CheckOfConstraint<Messages, Delay> = { fits: Checked<unknown, Messages, Delay> };

type Refusal<Messages> = [Extract<Messages, string>] extends [never]
  ? { [Message in Extract<Messages, FieldMessage> as Message[0]]: Message[1] }
  : Extract<Messages, string>;

/**
 * Ties a message to its field. For the items of a list or a dictionary it stays a message about
 * the whole argument, which prints shorter.
 *
 * @example MessageAt<'user', 'Await this'> // => ['user', 'Await this']
 * @example MessageAt<number, 'Await this'> // => 'Await this'
 */
export type MessageAt<Key, Message> = Message extends string
  ? [Extract<string | number, Key>] extends [never]
    ? [Key, Message]
    : Message
  : never;

/**
 * Demands those of these keys that `Argument` does not declare. It is for fields that may hold
 * anything or be absent, where nothing else would catch a misspelt name.
 *
 * @example Declares<{ name?: string }, 'name'> // => unknown
 * @example Declares<{ nmae: string }, 'name'> // => { name: unknown }
 */
export type Declares<Argument, Keys extends PropertyKey> = [Exclude<Keys, keyof Argument>] extends [
  never,
]
  ? unknown
  : { [Key in Exclude<Keys, keyof Argument>]: unknown };
