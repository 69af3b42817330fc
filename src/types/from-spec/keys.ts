// The keys of records and arrays.

/**
 * The keys that `T` surely has: not its optional keys, nor those of its index signature.
 *
 * @example SureKeys<{ a: 1; b?: 2; [key: string]: unknown }> // => 'a'
 */
export type SureKeys<T> = keyof { [Key in keyof T as {} extends Pick<T, Key> ? never : Key]: Key };

/**
 * Each way to write a key, since `0`, `'0'` and an enum's member may be the same key at run time.
 *
 * @example Spellings<0 | 'a'> // => 0 | '0' | 'a'
 */
export type Spellings<Key> =
  | Key
  | (Key extends string | number ? `${Key}` : never)
  | (Key extends `${infer Index extends number}` ? Index : never);

/**
 * The type that `T` has at a key, however that is spelt.
 *
 * @example Lookup<{ 0: 'first' }, '0'> // => 'first'
 * @example Lookup<{ a: 1 }, 'b'> // => never
 */
export type Lookup<T, Key> = T[Spellings<Key> & keyof T];

/** Not `Record`, since TypeScript takes a `Record<string, V>` for a `Record<'a', V>`. */
export type Has<Keys extends PropertyKey, Value> = { [Key in Keys]: Value };

/** `Lookup` for one name, without a search through all the keys of a large record. */
export type FieldAt<T, Key extends PropertyKey> =
  T extends Has<Key, infer Field> ? Field : Lookup<T, Key>;

/**
 * `T`, in which each of these keys is required. One that may be absent may be `undefined`.
 *
 * @example WithKeys<{ a: 1 }, 'a'> // => { a: 1 }
 * @example WithKeys<Record<string, 1>, 'a'>['a'] // => 1 | undefined
 */
export type WithKeys<T, Keys extends PropertyKey> =
  T extends Has<Keys, unknown>
    ? T
    : T & {
        readonly [Key in Keys]: Required<T> extends Has<Key, unknown>
          ? unknown
          : Lookup<T, Key> | undefined;
      };

/**
 * Makes these keys optional, in each member of a union.
 *
 * @example Optional<{ a: 1; b: 2 }, 'b'> // => { a: 1; b?: 2 }
 */
export type Optional<T, Keys> = T extends unknown
  ? Flat<
      { [Key in keyof T as Key extends Keys ? never : Key]: T[Key] } & {
        [Key in keyof T as Key extends Keys ? Key : never]?: T[Key];
      }
    >
  : never;

/** `Else` in a project that has `exactOptionalPropertyTypes`. */
export type IfUndefinedIsOptional<Then, Else> = { a: undefined } extends { a?: 1 } ? Then : Else;

// Here and elsewhere, `& {}` makes a hover show the fields, and not the name of the alias.
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/**
 * A message for each of these keys that no member of `T` has.
 *
 * @example NotInTheType<'a' | 'z', { a: 1 }> // => ['z', 'The type has no such field']
 */
export type NotInTheType<Key, T> =
  Key extends KeysOfAny<T> ? never : [Key, 'The type has no such field'];

type KeysOfAny<T> = T extends unknown ? Spellings<keyof T> : never;

/**
 * @example IsSubtypeOfArray<RegExpMatchArray> // => true
 * @example IsSubtypeOfArray<[1, 2]> // => false
 */
export type IsSubtypeOfArray<T> = T extends readonly unknown[]
  ? { [Key in keyof T]: 0 } extends readonly unknown[]
    ? false
    : true
  : false;
