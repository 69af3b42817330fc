// Calls inside generic functions. Each is exported, so that its declaration must be printable.
import { errPerField, gather, gatherAsync } from 'err-per-field/macro';
import type { ErrPerField, Gathered, Kind, Result, Wrapper } from 'err-per-field/macro';
import * as runtime from 'err-per-field/runtime';
import type { UseQueryResult } from '@tanstack/react-query';
import { typeOf } from './equal.mjs';

type Settled<T> = PromiseSettledResult<T>;
declare const count: Promise<number>, title: Promise<string>;
declare const done: Settled<number>, host: string | undefined, query: UseQueryResult<Date>;

// A wrapper gives its caller exact values, and can name the field.
export async function tuple<T extends Promise<unknown>[]>(...promises: T) {
  const all = await gatherAsync('settled', promises);
  if (!all.ok) throw new Error(`Item ${all.field.toFixed()} failed`);
  return all.value;
}
typeOf(await tuple(count, title)).is<[number, string]>();

export async function record<T extends Record<string, Promise<unknown>>>(promises: T) {
  const { ok, value, field } = await gatherAsync('settled', promises);
  if (!ok) throw new Error(`${field} failed`);
  return value;
}
typeOf(await record({ count, title })).is<{ count: number; title: string }>();

export const nested = <T extends Record<string, Promise<unknown>>>(promises: T) => record(promises);
typeOf(await nested({ count })).is<{ count: number }>();

export async function keyed<Key extends string, T>(promises: Record<Key, Promise<T>>) {
  const all = await gatherAsync('settled', promises);
  if (!all.ok) throw new Error(`${all.field} failed`);
  return all.value;
}
typeOf(await keyed({ count })).is<{ count: number }>();

export function required<T extends Record<string, string | undefined>>(settings: T) {
  const all = gather('maybeNone', settings);
  if (!all.ok) throw new Error(`Set ${all.field}`);
  return all.value;
}
typeOf(required({ host })).is<{ host: string }>();
typeOf(required({} as { host?: string })).is<{ host?: string }>();

export function withHost<T extends { host: string | undefined }>(settings: T) {
  const all = gather({ host: 'maybeNone' }, settings);
  return all.ok && all.value.host.length > 0 ? all.value : undefined;
}
typeOf(withHost({ host, port: 80 })).is<{ host: string; port: number } | undefined>();

export function useAll<T extends Record<string, UseQueryResult>>(queries: T) {
  const all = gather('queryData', queries);
  if (all.pending) return undefined;
  if (!all.ok) throw all.error;
  return all.value;
}
typeOf(useAll({ query })).is<{ query: Date } | undefined>();

export const whole = <T extends Settled<unknown>[]>(...results: T) => gather('settled', results);
typeOf(whole(done)).is<Gathered<'settled', [Settled<number>]>>();

// The fields may be a copy of a generic type, or a mapped type of one.
export async function copied<T extends Promise<unknown>[]>(...promises: T) {
  const all = await gatherAsync('settled', [...promises]);
  return all.ok ? all.value : undefined;
}
typeOf(await copied(count, title)).is<[number, string] | undefined>();

export async function mapped<T extends unknown[] | []>(promises: {
  [F in keyof T]: Promise<T[F]>;
}) {
  const all = await gatherAsync('settled', promises);
  return all.ok ? all.value : undefined;
}
typeOf(await mapped([count, title])).is<[number, string] | undefined>();

export async function listed<T extends Promise<unknown>[] | []>(promises: T) {
  const { errors } = await gatherAsync('settled', promises);
  errors.forEach((error, index) => console.error(index, error));
}

class Bag<T> extends Array<T> {}
export const ofSubtype = <T extends Settled<unknown>[]>(list: T) => gather('settled', list).value;
typeOf(ofSubtype(new Bag<Settled<number>>())).is<number[] | (number | undefined)[]>();

export function ofProps<Props extends { done: Settled<number> }>(props: Readonly<Props>) {
  const all = gather({ done: 'settled' }, props);
  return all.ok ? all.value.done : [all.errors.done, Object.values(all.value)].length;
}

export async function logged<Key extends string, T>(promises: Record<Key, Promise<T>>) {
  const { errors } = await gatherAsync('settled', promises);
  for (const key in errors) console.error(key, errors[key]);
}

export function firstMissing<T>(settings: Record<string, T | null>): string | undefined {
  return gather('maybeNone', settings).field;
}

export const withUnlisted = <T extends Result<number, Error>>(row: { total: T }) =>
  errPerField({ total: 'maybeError' })({ ...row, page: 1 });

// At run time, so may the fallbacks.
export function orDefaults<Key extends string, T>(
  promises: Record<Key, Promise<T>>,
  defaults: Partial<Record<Key, T>>,
) {
  return runtime.gatherAsync('settled', promises, defaults);
}
typeOf((await orDefaults({ count }, {})).field).is<'count' | undefined>();

export const orPartial = <T extends Record<string, unknown>>(fields: T, defaults: Partial<T>) =>
  runtime.gather('maybeNone', fields, defaults);

// Inside, the constraint says what the values and the errors are.
export function inside<T extends Record<string, Result<number, Error>>>(results: T): string[] {
  const all = gather('maybeError', results);
  if (all.ok) return Object.values(all.value).map((each) => each.toFixed());
  return [all.error.message, ...Object.values(all.errors).map((each) => each?.message ?? '')];
}

export async function failedKeys<T extends Record<string, Promise<unknown>>>(promises: T) {
  const { errors } = await gatherAsync('settled', promises);
  return Object.entries(errors).map(([key]) => key);
}

// `Gathered` has its keys whatever is generic, and takes a real result.
export function report<K extends Kind, Fields extends object>(all: Gathered<K, Fields>) {
  return [all.ok, all.value, all.errors, all.field, all.error].length;
}
report(gather('settled', { done }));
report(gather('queryData', { query }));

export const isGood = <Fields,>(all: Gathered<'settled', Fields>) => all.ok;
isGood(gather('settled', { done, other: done }, { other: 0 }));
isGood(gather('settled', [done]));
isGood(await gatherAsync('settled', { count }));
// @ts-expect-error this is no result
isGood({ done });

export const hasDone = <Fields extends object>(all: Gathered<{ done: 'settled' }, Fields>) =>
  all.ok;
hasDone(gather({ done: 'settled' }, { done, port: 80 }));

export const both = <Fields extends object>(all: Gathered<Kind, Fields>) =>
  [all.value, all.errors].length;

export function outcome<K extends Kind | Record<string, Kind>, Fields extends object>(
  all: Gathered<K, Fields>,
) {
  return String(all.ok ? all.value : all.error);
}

// A mistake that the constraint shows is refused.
export function mistakes<
  Promises extends Record<string, Promise<unknown>>,
  Results extends Settled<number>[],
  Row extends { id: string | null; loaded: Promise<number>; done: Settled<number> },
  Cache extends Map<string, number>,
  One extends Promise<number>,
  Misspelt extends { hots: string },
>(promises: Promises, results: Results, row: Row, cache: Cache, one: One, misspelt: Misspelt) {
  // @ts-expect-error not awaited
  gather('maybeNone', promises);
  // @ts-expect-error not awaited
  gather('maybeNone', { one });
  // @ts-expect-error not awaited
  gather('maybeNone', [one]);
  // @ts-expect-error not awaited
  gather({ loaded: 'maybeNone' }, row);
  // @ts-expect-error not awaited
  errPerField({ loaded: 'maybeNone' })(row);
  // @ts-expect-error settled already
  void gatherAsync('settled', results);
  // @ts-expect-error settled already
  void errPerField.async({ done: 'settled' })(row);
  // @ts-expect-error a collection
  gather('maybeNone', cache);
  // @ts-expect-error no such field
  gather({ id: 'maybeNone' }, row, { di: '' });
  gather({ id: 'maybeNone' }, row, { id: '' });
  // @ts-expect-error no such field
  runtime.gather('maybeNone', { host }, misspelt);
}

// Whatever part of a result a wrapper returns, its declaration can be written.
export function parts<T extends Record<string, UseQueryResult>, R extends Result<unknown, Error>>(
  queries: T,
  result: R,
) {
  const all = gather('queryData', queries);
  const one = gather('maybeError', { result });
  return all.ok ? { all, one } : { field: all.field, error: all.error, errors: all.errors };
}
export function withSpec<T extends { user: UseQueryResult<Date>; tips: Promise<1> }>(page: T) {
  const all = gather({ user: 'query' }, page, { user: null });
  return all.pending ? gatherAsync({ tips: 'settled' }, page) : all;
}
export const unwrapped = <K extends Kind, Fields extends object>(all: Gathered<K, Fields>) =>
  all.ok ? all.value : all.errors;

// Generic keys index the values and the errors.
export function need<Key extends string>(all: Record<Key, string | undefined>, key: Key) {
  const { ok, value, errors } = gather('maybeEmpty', all);
  const error: 'missing' | undefined = errors[key];
  if (!ok) throw new Error(error);
  return value satisfies Record<Key, string>;
}
typeOf(need({ host }, 'host')).is<{ host: string }>();

// `Gathered` can be the return type, and still has to agree with the call.
type AllSettled<T> = { [F in keyof T]: Settled<Awaited<T[F]>> };
export const annotated = <T extends object>(all: T): Promise<Gathered<'settled', AllSettled<T>>> =>
  gatherAsync('settled', all);
export const bySpec = <T extends { id: 1 | null }>(row: T): Gathered<{ id: 'maybeNone' }, T> =>
  gather({ id: 'maybeNone' }, row);
export const otherKind = <T extends Record<string, 1 | null>>(row: T): Gathered<'zod', T> =>
  // @ts-expect-error another kind
  gather('maybeNone', row);
export const otherFields = <T extends object, U extends object>(row: T): Gathered<'maybeNone', U> =>
  // @ts-expect-error other fields
  gather('maybeNone', row);
export const noFallback = <T extends { id: 1 | null }>(
  row: T,
): Gathered<'maybeNone', T, { id: 1 }> =>
  // @ts-expect-error the call has no fallback
  gather('maybeNone', row);

const withOptionalItem = gather('settled', [done] as [Settled<number>, Settled<string>?]);
if (withOptionalItem.ok) typeOf(withOptionalItem.value).is<[number, string?]>();

// The error of a known key among generic ones has a type that a declaration can name.
export const hostError = <Key extends string>(all: Record<Key | 'host', string | null>) => [
  gather('maybeNone', all).errors.host,
  gather({ host: 'maybeNone' }, all).errors.host,
];

// Marks with generic keys.
export type Nullable<T, K extends keyof T> = T & ErrPerField<Record<K, 'maybeNone'>>;
typeOf<Wrapper<Nullable<{ a: 1; b: 2 }, 'a'>>>().is<{ a: 1 | null | undefined; b: 2 }>();

// Inside the function, a generic key indexes the values and the errors.
export function atKey<K extends string>(all: Record<K, number | null>, key: K) {
  const result = gather('maybeNone', all);
  const error: 'missing' | undefined = result.errors[key];
  const value: number | undefined = result.value[key];
  if (result.ok) result.value satisfies Record<K, number>;
  return { error, value };
}
export async function atKeyLater<K extends string>(all: Record<K, Promise<number>>, key: K) {
  const result = await gatherAsync('settled', all);
  return result.ok ? result.value[key].toFixed() : result.errors[key];
}

// An optional item that is absent is missing, and has no error of its own.
export function firstError<V>(pair: [number | null, (V | null)?]): 'missing' | undefined {
  const result = gather('maybeNone', pair);
  if (!result.ok) result.error satisfies 'missing';
  return result.error;
}
typeOf(gather('maybeNone', [1] as [number | null, string?]).errors).is<['missing'?, 'missing'?]>();
