import {
  errPerField,
  sift,
  siftAsync,
  type Kind,
  type Result,
  type Sifted,
} from 'err-per-field/macro';
import * as runtime from 'err-per-field/runtime';
import { useQueries, type UseQueryResult } from '@tanstack/react-query';
import type { ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { typeOf } from './equal.mjs';

interface User {
  name: string;
}
declare const ids: number[];
declare function getUser(id: number): Promise<User>;
declare function some<T>(): T;

// `item` and `index` are inferred, from any iterable.
export const users = await siftAsync('settled', ids, getUser, { concurrency: 5 });
typeOf(users).is<Sifted<User, number, unknown>>();
typeOf(await siftAsync('settled', ids.map(getUser))).is<Sifted<User, Promise<User>, unknown>>();
typeOf(await siftAsync('settled', new Set(['']), async (text, index) => text.length + index)).is<
  Sifted<number, string, unknown>
>();
typeOf(errPerField.sift('maybeNone', new Map([[1, 'a']]), ([, text]) => text.at(0))).is<
  Sifted<string, [number, string], 'missing'>
>();
typeOf((await siftAsync('settled', ids, async () => {})).values).is<void[]>();
typeOf(await siftAsync('neverthrow', ids, () => some<ResultAsync<User, 404>>())).is<
  Sifted<User, number, 404>
>();

const Row = z.object({ sku: z.string() });
const rows = sift('zod', some<unknown[]>(), (line) => Row.safeParse(line));
typeOf(rows.values).is<{ sku: string }[]>();
typeOf(rows.failures[0]!.error).is<z.ZodError<{ sku: string }>>();
// @ts-expect-error only a kind of query has it
void rows.pending;

const queries = ids.map((id) => ({ queryKey: [id], queryFn: () => getUser(id) }));
export const loaded = sift('queryData', useQueries({ queries }));
typeOf(loaded).is<Sifted<User, UseQueryResult<User>, Error> & { pending: boolean }>();
typeOf(useQueries({ queries, combine: (all) => sift('queryData', all) }).values).is<User[]>();

// A result that `run` writes out keeps its tags, and the user's data is not narrowed.
typeOf(
  sift('maybeError', ids, (id) => (id ? { ok: true, value: id } : { ok: false, error: '' })).values,
).is<number[]>();
const later = await siftAsync('maybeError', ids, async (id) =>
  id ? { ok: true, value: id } : { ok: false, error: '' },
);
typeOf(later.values).is<number[]>();
typeOf(await siftAsync('maybeError', ids, (id) => getUser(id).then(some<() => Result<1, 2>>()))).is<
  Sifted<1, number, 2>
>();
const jobs = await siftAsync('settled', ids, async () => ({ ok: true, status: 'queued' }));
typeOf(jobs.values).is<{ ok: boolean; status: string }[]>();

// Generic wrappers.
export function inBatches<T, R>(items: Iterable<T>, run: (item: T) => Promise<R>) {
  return siftAsync('settled', items, run, { concurrency: some<number | undefined>() });
}
typeOf(await inBatches(ids, getUser)).is<Sifted<User, number, unknown>>();

export const split = <T, E>(results: Result<T, E>[]): Sifted<T, Result<T, E>, E> =>
  sift('maybeError', results);

export const goodOnes = async <List extends Promise<unknown>[]>(list: List) =>
  (await siftAsync('settled', list)).values;
typeOf(await goodOnes(ids.map(getUser))).is<User[]>();

export const ofCopy = <List extends Promise<unknown>[]>(...list: List) =>
  siftAsync('settled', [...list]);
typeOf((await ofCopy(getUser(1))).values).is<User[]>();

export const ofMapped = <T extends unknown[] | []>(list: { [F in keyof T]: Promise<T[F]> }) =>
  siftAsync('settled', list);
typeOf((await ofMapped([getUser(1)])).values).is<User[]>();

export const messages = <R extends Result<unknown, Error>>(run: (id: number) => R): string[] =>
  sift('maybeError', ids, run).failures.map(({ error }) => error.message);

export function mistakes<Text extends string, Later extends Promise<1>>(text: Text, all: Later[]) {
  // @ts-expect-error a string
  sift('maybeEmpty', text, (letter) => letter);
  // @ts-expect-error not awaited
  sift('maybeNone', all);
}

export function notCalled<Task extends () => Promise<1>>(tasks: Task[]) {
  // @ts-expect-error functions need `run`
  void siftAsync('settled', tasks);
}

// `run` may be passed by name: a generic function, a converter, or a function whose type is `any`.
declare function save<T>(item: T): Promise<T>;
typeOf((await siftAsync('settled', some<User[]>(), save)).values).is<User[]>();
typeOf(sift('maybeNone', ids, <T,>(id: T): T[] | null => [id]).values).is<number[][]>();
const named = sift('maybeError', some<{ name?: string }[]>(), errPerField({ name: 'maybeNone' }));
export const names: User[] = named.values;
// oxlint-disable-next-line typescript/no-explicit-any -- This tests an untyped function.
type Untyped = any;
typeOf((await siftAsync('settled', ids, some<Untyped>())).values).is<Untyped[]>();
typeOf(sift('maybeNone', ids, some<Untyped>()).values).is<Untyped[]>();
typeOf((await siftAsync('maybeError', ids, some<Untyped>())).values).is<Untyped[]>();
// @ts-expect-error a generic function is checked too
sift('maybeNone', ids, save);

// At run time, the kind may be generic too.
export function underAnyKind<K extends Kind>(kind: K, items: Untyped[]): void {
  runtime.sift(kind, items, (item) => item);
}
