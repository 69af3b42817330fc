import { useQueries, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { errPerField, type Result } from 'err-per-field/macro';
import type { User } from './clients.mjs';
import { typeOf } from './equal.mjs';

declare function valueOf<T>(result: Result<T, unknown>): T;
declare const count: Result<number, 404>;
declare const name: Result<string, 'down'>;
declare const maybeText: string | null;

// A record
export const both = errPerField.gather('maybeError', { count, name });
typeOf(both.errors).is<{ count?: 404; name?: 'down' }>();
if (both.ok) typeOf(both.value).is<{ count: number; name: string }>();
else {
  typeOf(both.value).is<{ count: number | undefined; name: string | undefined }>();
  typeOf(both.field).is<'count' | 'name'>();
  if (both.field === 'count') typeOf(both.error).is<404>();
}
// @ts-expect-error only a kind that loads gives `pending`
void both.pending;

typeOf(valueOf(errPerField.gather('maybeError', { both }))).is<{
  both: { count: number; name: string };
}>();
typeOf(valueOf(errPerField.gather('maybeError', { a: { ok: true, value: 1 } }))).is<{
  a: number;
}>();
typeOf(valueOf(errPerField.gather('settled', [{ status: 'fulfilled', value: 1 }]))).is<[number]>();
typeOf(errPerField.gather('maybeError', { 0: count }).field).is<'0' | undefined>();

// A spec
export const mixed = errPerField.gather(
  { count: 'maybeError', text: 'maybeNone' },
  { id: 1, count, text: maybeText },
);
typeOf(mixed.errors).is<{ count?: 404; text?: 'missing' }>();
if (mixed.ok) typeOf(mixed.value).is<{ id: number; count: number; text: string }>();
else typeOf(mixed.value).is<{ id: number; count: number | undefined; text: string | undefined }>();

declare const form: { readonly nick?: string; note?: string };
typeOf(valueOf(errPerField.gather({ nick: 'maybeEmpty' }, form))).is<{
  nick: string;
  note?: string;
}>();
typeOf(valueOf(errPerField.gather('maybeEmpty', form))).is<{ nick?: string; note?: string }>();

declare const env: Record<string, string | undefined>;
export const settings = errPerField.gather({ HOST: 'maybeEmpty', PORT: 'maybeEmpty' }, env, {
  PORT: '80',
});
typeOf(settings.errors).is<{ HOST?: 'missing'; PORT?: 'missing' }>();
typeOf(settings.field).is<'HOST' | undefined>();
if (settings.ok)
  typeOf([settings.value.HOST, settings.value.PORT] as const).is<readonly [string, string]>();
if (settings.ok) typeOf(settings.value['OTHER']).is<string | undefined>();

// Tuples, lists and dictionaries
export const pair = errPerField.gather('maybeError', [count, name]);
typeOf(pair.errors).is<[404?, 'down'?]>();
if (pair.ok) typeOf(pair.value).is<[number, string]>();
else if (pair.field === 1) typeOf(pair.error).is<'down'>();
typeOf(valueOf(errPerField.gather({ 0: 'maybeError' }, [count, maybeText]))).is<
  [number, string | null]
>();
typeOf(valueOf(errPerField.gather('maybeError', [count, name] as const, { 1: null }))).is<
  [number, string | null]
>();

declare const counts: readonly Result<number, 404>[];
export const list = errPerField.gather('maybeError', counts);
typeOf(list.errors).is<(404 | undefined)[]>();
if (list.ok) typeOf(list.value).is<number[]>();
else
  typeOf([list.field, list.error, list.value] as const).is<
    readonly [number, 404, (number | undefined)[]]
  >();
typeOf(valueOf(errPerField.gather('maybeError', counts, { 0: null }))).is<(number | null)[]>();
typeOf(valueOf(errPerField.gather('maybeError', [name, ...counts]))).is<[string, ...number[]]>();

declare const byId: Record<string, Result<number, 404>>;
export const dictionary = errPerField.gather('maybeError', byId);
if (dictionary.ok) typeOf(dictionary.value).is<{ [id: string]: number }>();
else typeOf([dictionary.field, dictionary.error] as const).is<readonly [string, 404]>();

typeOf(errPerField.gather('maybeError', Object.fromEntries([['a', count]])).errors).is<{
  [id: string]: 404 | undefined;
}>();

// Loading, after destructuring
export function usePage() {
  const { ok, pending, value, error, errors } = errPerField.gather('query', {
    user: useQuery({ queryKey: [], queryFn: async (): Promise<User> => ({ id: 1, name: '' }) }),
    total: useQuery({ queryKey: [], queryFn: async () => 1, select: (n) => `${n}` }),
  });
  typeOf(errors).is<{ user?: Error | 'pending'; total?: Error | 'pending' }>();
  if (pending) return typeOf(error).is<Error | 'pending'>();
  if (!ok) return typeOf(error).is<Error>();
  return typeOf(value).is<{ user: User; total: string }>();
}

const queries = [1, 2].map((id) => ({
  queryKey: [id],
  queryFn: async (): Promise<User> => ({ id, name: '' }),
}));
typeOf(valueOf(errPerField.gather('query', useQueries({ queries })))).is<User[]>();

declare const odd: UseQueryResult<number, 'pending' | 404>;
const oddly = errPerField.gather('query', { odd });
if (!oddly.pending && !oddly.ok) typeOf(oddly.error).is<'pending' | 404>();
const optional = errPerField.gather('query', { odd }, { odd: 0 });
typeOf([optional.ok, optional.pending] as const).is<readonly [true, boolean]>();

// Fallbacks
declare const tips: Promise<string[]>;
declare const user: Promise<User>;
export const page = await errPerField.gatherAsync('settled', { user, tips }, { tips: [] });
typeOf(page.value.tips).is<string[]>();
if (page.ok) typeOf(page.value).is<{ user: User; tips: string[] }>();
else typeOf(page.field).is<'user'>();

declare const rest: {
  sort: 'asc' | 'desc' | null;
  tags: Record<string, 1> | null;
  text: string | null;
  on: boolean | null;
};
typeOf(
  errPerField.gather('maybeNone', rest, { sort: 'asc', tags: {}, text: null, on: false }).value,
).is<{
  sort: 'asc' | 'desc';
  tags: Record<string, 1>;
  text: string | null;
  on: boolean;
}>();

// gatherAsync
typeOf(valueOf(await errPerField.gatherAsync('settled', [user, tips]))).is<[User, string[]]>();
typeOf(
  valueOf(
    await errPerField.gatherAsync(
      'settled',
      [1, 2].map(() => user),
    ),
  ),
).is<User[]>();
const awaited = await errPerField.gatherAsync(
  { user: 'settled', count: 'maybeError' },
  { user, count: Promise.resolve(count), tips },
);
typeOf(valueOf(awaited)).is<{ user: User; count: number; tips: Promise<string[]> }>();

declare function fetchJson<T = Date>(): Promise<T>;
typeOf(valueOf(await errPerField.gatherAsync('settled', [fetchJson()]))).is<[Date]>();

export function generic<T, E>(item: T | null, result: Result<T, E>, all: UseQueryResult<T>[]) {
  const one = errPerField.gather({ item: 'maybeNone', result: 'maybeError' }, { item, result });
  const many = errPerField.gather('query', all);
  const items: (T | false | undefined)[] = [
    one.ok && one.value.item,
    one.ok && one.value.result,
    many.ok && many.value[0],
  ];
  return items;
}

// A declaration file can spell these out.
export const useAll = <T,>(all: UseQueryResult<T>[]) => errPerField.gather('query', all);
export const loadOne = <T,>(item: Promise<T>) =>
  errPerField.gatherAsync('settled', { item, tips }, { tips: [] });
export const present = <T,>(item: T | null) =>
  errPerField.gather('maybeNone', { item }, { item: null });

// @ts-expect-error another kind
errPerField.gather('zod', { count });
// @ts-expect-error another kind
errPerField.gather('zod', counts);
// @ts-expect-error another kind
errPerField.gatherAsync('zod', { count: Promise.resolve(count) });
// @ts-expect-error a plain value
errPerField.gather('swr', { user: { name: '' } });
// @ts-expect-error no such kind
errPerField.gather('setled', { count });
// @ts-expect-error not awaited
errPerField.gather('settled', { user });
// @ts-expect-error not awaited
errPerField.gather('maybeNone', { user });
// @ts-expect-error not awaited
errPerField.gather('maybeEmpty', [user]);
// @ts-expect-error a listed field left out
errPerField.gather({ count: 'maybeError', text: 'maybeNone' }, { count });
// @ts-expect-error no such field
errPerField.gather('maybeError', { count }, { total: 0 });
// @ts-expect-error no such item
errPerField.gather('maybeError', [count], { 1: 0 });
// @ts-expect-error not listed
errPerField.gather({ count: 'maybeError' }, { count, name }, { name: '' });
// @ts-expect-error a promise
errPerField.gather('settled', Promise.allSettled([user]));
// @ts-expect-error a promise
errPerField.gatherAsync('maybeNone', user);
// @ts-expect-error a collection
errPerField.gather('maybeNone', new Map([['a', 1]]));
// @ts-expect-error a collection
errPerField.gather('maybeNone', new Set([1]));
// @ts-expect-error a collection
errPerField.gather('maybeEmpty', new FormData());
// @ts-expect-error a collection
errPerField.gather({ size: 'maybeNone' }, new URLSearchParams());
// @ts-expect-error not an object
errPerField.gather('maybeNone', 'text');
