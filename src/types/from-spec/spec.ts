// What a spec says about each field. `Kinds` is a spec, or where a call allows it, one kind for all fields.
import type { IsGeneric } from '../inference/generics.js';
import type { Has, Lookup, WithKeys } from './keys.js';
import type { Kind, ValueOf } from './kinds.js';

export type Spec = Record<PropertyKey, Kind>;

/**
 * The keys that a spec surely lists, with one of the kinds `Among`.
 *
 * @example Listed<{ a: 'zod'; b?: 'zod' }> // => 'a'
 * @example Listed<{ a: 'zod'; b: 'settled' }, 'settled'> // => 'b'
 */
export type Listed<Kinds, Among = Kind> = keyof {
  [
    Key in keyof Kinds as Kinds[Key] extends Among
      ? {} extends Pick<Kinds, Key>
        ? never
        : Key
      : never
  ]: Key;
};

/**
 * The kind of one field. It includes `undefined` if the field may be unlisted.
 *
 * @example KindAt<'zod', 'a'> // => 'zod'
 * @example KindAt<{ a: 'zod' }, 'b'> // => undefined
 * @example KindAt<{ 0: 'zod' }, number> // => 'zod' | undefined
 */
export type KindAt<Kinds, Key> = Kinds extends Kind
  ? Kinds
  : string extends Key
    ? (Key extends keyof Kinds ? Kinds[Key] : never) | undefined
    : number extends Key
      ? Lookup<Kinds, Key> | undefined
      : Kinds extends Has<Key & PropertyKey, infer Found extends Kind>
        ? Found
        : (Key extends keyof Kinds ? Kinds[Key] : never) | undefined;

/** @example KindsIn<{ a: 'zod'; b: 'settled' }> // => 'zod' | 'settled' */
export type KindsIn<Kinds> = Kinds extends Kind ? Kinds : Kinds[keyof Kinds];

/**
 * What a good field becomes. One with no kind stays as it is.
 *
 * @example Plain<'maybeNone', string | null> // => string
 * @example Plain<undefined, string | null> // => string | null
 */
export type Plain<FieldKind, Field> = FieldKind extends Kind ? ValueOf<FieldKind, Field> : Field;

/**
 * The plain record that a spec makes of a wrapper.
 *
 * @example Unwrapped<{ a: 1 | null; b: null }, { a: 'maybeNone' }> // => { a: 1; b: null }
 */
export type Unwrapped<Fields, Kinds, Delay = unknown> = Fields extends unknown
  ? PlainFields<
      IsGeneric<Fields, Delay> extends true ? Fields : WithKeys<Fields, Listed<Kinds>>,
      Kinds
    >
  : never;

type PlainFields<Fields, Kinds> = {
  [Key in keyof Fields]: Plain<KindAt<Kinds, Key>, Fields[Key]>;
} & {};
