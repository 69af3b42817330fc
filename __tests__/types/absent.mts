// Fields that may be absent, results that are settled already, and specs that have lost their keys.
import {
  errPerField,
  type ErrPerField,
  type MaybeError,
  type Result,
  type Wrapper,
} from 'err-per-field/macro';
import { typeOf } from './equal.mjs';

declare function valueOf<T>(result: Result<T, unknown>): T;

interface Plain {
  nick: string;
}
interface Nick extends Plain, ErrPerField<{ nick: 'maybeNone' }> {}
interface Filled extends Plain, ErrPerField<{ nick: 'maybeEmpty' }> {}
declare const form: { nick?: string };

typeOf(errPerField<Plain>({ nick: 'maybeNone' })(form)).is<Result<Plain, typeof form>>();
typeOf(errPerField<Nick>()(form)).is<Result<Nick, typeof form>>();
typeOf(errPerField<Filled>()(form)).is<Result<Filled, typeof form>>();
typeOf(errPerField.partition<Nick>()(form).errors).is<{ nick?: 'missing' }>();
typeOf(errPerField.partition<Plain>({ nick: 'maybeNone' })(form).errors).is<{ nick?: 'missing' }>();
typeOf(valueOf(await errPerField.async<Nick>()(form))).is<Nick>();
typeOf(valueOf(await errPerField.async<Plain>({ nick: 'maybeNone' })(form))).is<Plain>();
typeOf<Wrapper<Nick>>().is<{ nick: string | null | undefined }>();

// @ts-expect-error a misspelt field
errPerField<Nick>()({ nik: '' });
// @ts-expect-error a misspelt field
errPerField<Plain>({ nick: 'maybeNone' })({ nik: '' });
// @ts-expect-error only a field that may be none may be absent
errPerField<Plain & { age: 1 } & ErrPerField<{ age: 'maybeNone' }>>()({ ...form, age: 1 });

export function generic<W extends Wrapper<Nick>, R extends { a: Result<number, string> }>(
  w: W,
  r: R,
) {
  const results: [Result<Nick, W>, Result<Plain, W>, Result<unknown, R>] = [
    errPerField<Nick>()(w),
    errPerField<Plain>({ nick: 'maybeNone' })(w),
    errPerField({ a: 'maybeError' })(r),
  ];
  return results;
}
export const asFunction: (wrapper: Wrapper<Nick>) => Result<Nick, Wrapper<Nick>> =
  errPerField<Nick>();

// maybeEmpty
declare const query: { sort: 'asc' | '' | null; page?: string };
const filled = errPerField({ sort: 'maybeEmpty', page: 'maybeEmpty' })(query);
typeOf(valueOf(filled)).is<{ sort: 'asc'; page: string }>();
// @ts-expect-error not awaited
errPerField({ sort: 'maybeEmpty' })({ sort: Promise.resolve('') });

// A named type requires the key of a result, so its error is never that of an absent one.
type Optional = { a?: number; b: number } & ErrPerField<{ a: MaybeError<404>; b: MaybeError<404> }>;
declare const optional: Wrapper<Optional>;
const { errors } = errPerField.partition<Optional>()(optional);
typeOf(errors).is<{ a?: 404; b?: 404 }>();

// `settled` takes the promise, and not its result.
declare const done: PromiseSettledResult<number>;
// @ts-expect-error
errPerField.async({ a: 'settled' })({ a: done });
// @ts-expect-error
errPerField.async({ a: 'settled' })({ a: Promise.resolve(done) });
// @ts-expect-error
errPerField.async({ a: 'settled' })({ a: done as typeof done | null });
// @ts-expect-error
errPerField.async<{ a: number }>({ a: 'settled' })({ a: done });
// @ts-expect-error
errPerField.async<{ a: unknown } & ErrPerField<{ a: 'settled' }>>()({ a: done });
// @ts-expect-error
errPerField.gatherAsync('settled', { a: done });
// @ts-expect-error
errPerField.gatherAsync('settled', [Promise.resolve(done)]);

export async function settles<T>(item: Promise<T>, response: Promise<Response>) {
  await errPerField.async({ item: 'settled' })({ item });
  await errPerField.async({ item: 'settled', response: 'settled' })({ item, response });
  await errPerField.async({ json: 'settled' })({ json: (await response).json() });
  await errPerField.gatherAsync('settled', { item, response });
  await errPerField.gatherAsync('settled', { json: (await response).json() });
}

// A field that may be unlisted is not narrowed.
declare const maybeText: string | null;
declare const result: Result<number, 404>;
const open: Record<string, 'maybeNone'> = { a: 'maybeNone' };
const some: { a: 'maybeNone'; b?: 'maybeNone' } = { a: 'maybeNone' };
const results: Record<string, 'maybeError'> = { a: 'maybeError' };
const texts = { a: maybeText, b: maybeText };

typeOf(valueOf(errPerField(open)(texts))).is<typeof texts>();
typeOf(valueOf(errPerField(some)(texts))).is<{ a: string; b: string | null }>();
typeOf(valueOf(errPerField(results)({ a: result, b: 1 }))).is<{
  a: number | Result<number, 404>;
  b: number;
}>();
typeOf(errPerField.partition(open)(texts).values).is<{ a?: string | null; b?: string | null }>();
typeOf(valueOf(errPerField.gather(open, texts))).is<typeof texts>();
typeOf(valueOf(errPerField.gather(some, texts))).is<{ a: string; b: string | null }>();
typeOf(valueOf(await errPerField.async(open)({ b: Promise.resolve(1) }))).is<{
  b: number | Promise<number>;
}>();
