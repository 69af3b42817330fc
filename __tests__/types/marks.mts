import type { ErrPerField, MaybeError, Result, Wrapper } from 'err-per-field';
import { typeOf } from './equal.mjs';

export interface Foo extends ErrPerField<{ bar2: 'maybeNone'; bar3: MaybeError<RangeError> }> {
  bar1: number;
  bar2: number;
  bar3: number;
}

typeOf<Result<1, 2>>().is<{ ok: true; value: 1 } | { ok: false; error: 2 }>();
typeOf<Wrapper<Foo>>().is<{
  bar1: number;
  bar2: number | null | undefined;
  bar3: Result<number, RangeError>;
}>();

// Marks add nothing to the type.
export const foo: Foo = { bar1: 1, bar2: 2, bar3: 3 };
export const copy = { ...foo };
typeOf(copy).is<{ bar1: number; bar2: number; bar3: number }>();
export const labels: Record<keyof Foo, string> = { bar1: '', bar2: '', bar3: '' };

type Alias = { a: string; b: 1 } & ErrPerField<{ a: 'maybeError' }>;
typeOf<Wrapper<Alias>>().is<{ a: Result<string, unknown>; b: 1 }>();

export const alias: Alias = { a: '', b: 1 };

type MoreMarks = Alias & ErrPerField<{ b: 'maybeNone' }>;
typeOf<Wrapper<MoreMarks>>().is<{ a: Result<string, unknown>; b: 1 | null | undefined }>();

interface Child extends Foo {
  bar4: string;
}
typeOf<Wrapper<Child>['bar3' | 'bar4']>().is<Result<number, RangeError> | string>();

export interface Box<T, E> extends ErrPerField<{ item: MaybeError<E> }> {
  item: T;
}
typeOf<Wrapper<Box<string, 404>>>().is<{ item: Result<string, 404> }>();
export const box = <T, E>(value: T): Wrapper<Box<T, E>> => ({ item: { ok: true, value } });

interface Modifiers extends ErrPerField<{ a: 'maybeNone'; b: 'maybeError' }> {
  a?: string;
  readonly b: string;
  readonly c?: string;
}
typeOf<Wrapper<Modifiers>>().is<{
  a?: string | null | undefined;
  readonly b: Result<string, unknown>;
  readonly c?: string;
}>();

interface Open extends ErrPerField<{ best: 'maybeNone' }> {
  best: number;
  [name: string]: number;
}
typeOf<Wrapper<Open>['best']>().is<number | null | undefined>();

// @ts-expect-error unmarked
export type Unmarked = Wrapper<{ a: 1 }>;
// @ts-expect-error a mark on a field that the type lacks
export type Lacking = Wrapper<{ a: 1 } & ErrPerField<{ b: 'maybeNone' }>>;
// @ts-expect-error an unknown kind
export type UnknownKind = ErrPerField<{ a: 'maybeNon' }>;
// @ts-expect-error an unknown kind
export type UnknownErrorKind = MaybeError<Error, 'zed'>;
// @ts-expect-error a mapped type drops the marks
export type Mapped = Wrapper<Readonly<Foo>>;
// @ts-expect-error an interface inherits one set of marks
export interface Twice extends Foo, ErrPerField<{ bar1: 'maybeNone' }> {}
