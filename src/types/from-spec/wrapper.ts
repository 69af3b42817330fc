import type { Surely, Unchecked } from '../inference/generics.js';
import type { Has, IfUndefinedIsOptional, NotInTheType } from './keys.js';
import type { FieldOf, ResultKind } from './kinds.js';
import type {
  MarkedError,
  MarkedKind,
  MarkedSpec,
  Mark,
  MarksOf,
  MarkThisTypeWithErrPerField,
} from './marks.js';
import type { Listed } from './spec.js';

/**
 * The record that a converter to `T` takes: `T`, with each field of `Spec` as its kind wraps it.
 *
 * - `'maybeNone'` takes the value, `null` or `undefined`.
 * - `'maybeError'` takes `{ ok: true, value }` or `{ ok: false, error }`.
 *
 * To type an error too, write `typeof spec & { bar3: MaybeError<AnError> }`.
 * If `T` extends `ErrPerField`, leave `Spec` out.
 *
 * @example
 * const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;
 * const toFoo = errPerField<Foo, typeof spec>(spec);
 * function generateFoo(): Wrapper<Foo, typeof spec> {
 *   return { bar1: 1, bar2: null, bar3: { ok: true, value: 3 } };
 * }
 */
export type Wrapper<
  T extends Wrappable<T, Spec>,
  Spec extends
    (object & { [Key in keyof Spec]: MarkAt<T, Key, Spec[Key], IsGiven<Spec>> }) | undefined =
    undefined,
> =
  IsGiven<Spec> extends true
    ? Wrapped<T, Spec & MarksOf<T>>
    : IsUnmarked<T, Spec> extends true
      ? // `Wrappable` reports this mistake. Fields that take anything add no further errors.
        { [Key in keyof T]: Unchecked }
      : Wrapped<T>;

/**
 * `T`, with each marked field as its kind wraps it. An error type that no mark states is `Unstated`.
 *
 * @example Wrapped<{ a: 1; b: 2 }, { b: 'maybeNone' }> // => { a: 1; b: 2 | null | undefined }
 */
export type Wrapped<T, Marks = MarksOf<T>, Unstated = unknown> = WrappedFields<
  WithResults<T, MarkedSpec<T, Marks>, ResultKind>,
  Marks,
  Unstated
>;

type WrappedFields<T, Marks, Unstated> = {
  [Key in keyof T]: Key extends keyof Marks
    ? FieldOf<MarkedKind<Marks[Key]>, T[Key], MarkedError<Marks[Key], Unstated>, Unstated>
    : T[Key];
} & {};

/**
 * `T`, in which each optional field with one of the kinds `Among` is required, since a result that
 * is absent has failed. Its value may be `undefined`, unless `exactOptionalPropertyTypes` is on.
 *
 * @example keyof Required<WithResults<{ a?: 1 }, { a: 'zod' }, 'zod'>> // => 'a'
 */
export type WithResults<T, Kinds, Among> = T extends unknown
  ? Surely<
      T extends Has<Listed<Kinds, Among> & keyof T, unknown> ? false : true,
      Among
    > extends true
    ? T & {
        readonly [Key in Listed<Kinds, Among> & keyof T]: IfUndefinedIsOptional<
          unknown,
          Required<T>[Key]
        >;
      }
    : T
  : never;

/** The constraint of `T`. With no spec, `T` needs marks, and each must name one of its fields. */
type Wrappable<T, Spec> =
  IsGiven<Spec> extends true
    ? unknown
    : IsUnmarked<T, Spec> extends true
      ? 'Pass the spec too, as in Wrapper<Foo, typeof spec>'
      : MarkThisTypeWithErrPerField<keyof T>;

/**
 * Whether `Wrapper` got a spec. The object type around it lets TypeScript answer for one with
 * generic keys too, such as `Record<Key, 'zod'>`. That also makes the answer a suitable `Delay`.
 *
 * @example IsGiven<undefined> // => false
 */
type IsGiven<Spec> = { spec: Spec } extends { spec: object } ? true : false;

type IsUnmarked<T, Delay> = Surely<
  [T] extends [MarkThisTypeWithErrPerField<PropertyKey>] ? false : true,
  Delay
>;

/**
 * What a spec for `T` may hold at a key. A generic key may hold any kind.
 *
 * @example MarkAt<{ a: 1 }, 'z', 'zod', true> // => 'The type has no such field'
 */
type MarkAt<T, Key, Given, Delay> =
  Surely<[NotInTheType<Key, T>] extends [never] ? false : true, Delay> extends true
    ? NotInTheType<Key, T>[1]
    : // In a spec with no `as const`, each kind has become `string`.
      Surely<string extends Given ? true : false, Delay> extends true
      ? 'Declare the spec as const'
      : Mark;
