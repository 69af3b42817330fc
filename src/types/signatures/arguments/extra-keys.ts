// A converter with a spec may spread its wrapper, so the wrapper may have no key that `T` lacks.
import type { Gathered } from '../../from-spec/gathered.js';
import type { NotInTheType } from '../../from-spec/keys.js';
import type { CheckOfConstraint } from '../../inference/checked.js';

/**
 * A message for each key of the argument that `T` lacks. It is about the whole argument, since a
 * field of the type `any` would pass for a message of its own.
 *
 * @example ExtraKeys<{ a: 1; [Symbol.dispose]: 2 }, { a: 1 }> // => never
 * @example ExtraKeys<{ a: 1; b: 2 }, { a: 1 }> // => WouldBeCopied<"The type has no field 'b', which">
 */
export type ExtraKeys<Given, T> = 0 extends 1 & Given
  ? never
  : Given extends Promise<unknown>
    ? 'Await this record first'
    : MessageFor<Given, NotInTheType<keyof Given, MembersFor<Given, T>>[0]>;

/** `ExtraKeys` for a generic argument, which is judged by its constraint. */
export type NoExtraKeys<Given, T, Delay> = (Given extends unknown
  ? CheckOfConstraint<ExtraKeys<Given, T>, Delay>
  : never)['fits'];

/** TypeScript gives each member of `cond ? { a } : { b }` the other's key, as `b?: undefined`. */
type MessageFor<Given, Key> = Key extends keyof Given & (string | number)
  ? [Required<Given>[Key]] extends [never]
    ? never
    : {} extends Record<Key, 1>
      ? WouldBeCopied<'This record may have any key, and each'>
      : WouldBeCopied<`The type has no field '${Key}', which`>
  : never;

type WouldBeCopied<What extends string> =
  `${What} would be copied. Name the fields to pass, as in { id: row.id }`;

/**
 * Those members of a union that no tag of the argument rules out.
 *
 * @example MembersFor<{ is: 'a' }, { is: 'a' } | { is: 'b'; key: 1 }> // => { is: 'a' }
 */
type MembersFor<Given, T> =
  true extends Gathered.IsUnion<T>
    ? T extends unknown
      ? true extends Contradicts<Given, T, keyof Given & keyof T>
        ? never
        : T
      : never
    : T;

type Contradicts<Given, T, Key extends keyof Given & keyof T> = Key extends unknown
  ? Given[Key] extends string | number | boolean
    ? [Given[Key] & T[Key]] extends [never]
      ? true
      : false
    : false
  : never;
