// Types that programs compute from a converter.
import { errPerField, type Converter, type Result, type Wrapper } from 'err-per-field/macro';
import { typeOf } from './equal.mjs';
import type { Foo } from './marks.mjs';

const toFoo = errPerField<Foo>();
const split = errPerField.partition<Foo>();
const load = errPerField.async<Foo>();
typeOf<ReturnType<typeof toFoo>>().is<Result<Foo, Wrapper<Foo>>>();
typeOf<ReturnType<typeof split>['errors']>().is<{ bar2?: 'missing'; bar3?: RangeError }>();
typeOf<ReturnType<typeof load>>().is<Promise<Result<Foo, Wrapper<Foo>>>>();

export const given = (wrapper: Parameters<typeof toFoo>[0]): Wrapper<Foo> => wrapper;
export const taken = (wrapper: Wrapper<Foo>): Parameters<typeof split>[0] => wrapper;
export const named = (wrapper: Wrapper<Foo>) => toFoo<Wrapper<Foo>>(wrapper);
export const through = <T,>(
  convert: Converter<T>,
  wrapper: Parameters<Converter<T>>[0],
): Result<T, unknown> => convert(wrapper);
export const later = (wrapper: Promise<Wrapper<Foo>>) => wrapper.then(toFoo);
typeOf<ReturnType<typeof later>>().is<Promise<Result<Foo, Wrapper<Foo>>>>();

const toPlain = errPerField<{ a: number }>({ a: 'maybeNone' });
export const plain = (wrapper: Parameters<typeof toPlain>[0]): { a: unknown } => wrapper;

const inferred = errPerField({ a: 'maybeError' });
export const fitting = (wrapper: Parameters<typeof inferred>[0]): Result<unknown, unknown> =>
  wrapper.a;
export const annotated: (wrapper: { a: Result<1, 2> }) => Result<{ a: 1 }, unknown> = inferred;
