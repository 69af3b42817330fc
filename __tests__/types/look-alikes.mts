// Ordinary types that resemble a mistake, and results that may lack what they seem to have.
import { errPerField, gather, gatherAsync, type Result } from 'err-per-field/macro';
import type { SWRResponse } from 'swr';
import { typeOf } from './equal.mjs';

declare function valueOf<T>(result: Result<T, unknown>): T;

// A domain type may share a status with a settled result.
type Review = { status: 'approved' } | { status: 'rejected'; reason: string };
type Order = { status: 'open' } | { status: 'fulfilled'; value: number };
declare const pending: { review: Promise<Review>; order: Promise<Order> };
type Both = { review: Review; order: Order };
const settled = { review: 'settled', order: 'settled' } as const;
typeOf(valueOf(await gatherAsync('settled', pending))).is<Both>();
typeOf(valueOf(await errPerField.async(settled)(pending))).is<Both>();
errPerField.async<Both>(settled)(pending);

// A form may have the keys of an Error.
interface Report {
  name: string;
  message: string;
  stack?: string;
}
declare const report: Report;
typeOf(valueOf(gather('maybeEmpty', report))).is<Report>();
gather('maybeEmpty', { name: '', message: '', stack: '', cause: '' });
// @ts-expect-error it has no own keys
gather('maybeEmpty', new RangeError());

// Data may look like a ref.
declare const option: SWRResponse<{ value: string }>;
gather('swr', { option });

// A failure may have no error.
declare const homeMade: { data?: number; error?: Error };
declare const withMore: { data?: number; error: Error | null; code: number };
declare const exact: { data: number; error: null } | { data?: undefined; error: Error };
const answers = gather('dataError', { homeMade, withMore, exact });
if (answers.field === 'homeMade') typeOf(answers.error).is<Error | undefined>();
if (answers.field === 'withMore') typeOf(answers.error).is<Error | undefined>();
if (answers.field === 'exact') typeOf(answers.error).is<Error>();

// A key of a spec may be absent from a dictionary or a list.
declare const byName: Record<string, Result<number, Error>>;
const named = gather({ a: 'maybeError' }, byName);
if (named.ok) typeOf(named.value.a).is<number>();
else typeOf([named.field, named.error] as const).is<readonly ['a', Error | undefined]>();
declare const byId: { [id: number]: Result<number, Error> };
const numbered = gather({ 7: 'maybeError' }, byId);
if (!numbered.ok)
  typeOf([numbered.field, numbered.error] as const).is<readonly ['7', Error | undefined]>();
// @ts-expect-error another kind
gather({ a: 'zod' }, byName);

typeOf(valueOf(await gatherAsync({ a: 'settled' }, {} as Record<string, Promise<1>>)).a).is<
  1 | undefined
>();

declare const list: (string | null)[];
const first = gather({ 0: 'maybeNone' }, list);
typeOf(first.ok).is<boolean>();
if (!first.ok) typeOf([first.field, first.error] as const).is<readonly [number, 'missing']>();
typeOf(gather({ 0: 'maybeNone' }, list, { 0: '' }).ok).is<true>();
typeOf(gather({ 0: 'maybeNone', 1: 'maybeNone' }, list, { 0: '' }).ok).is<boolean>();
declare const results: Result<number, Error>[];
const head = gather({ 0: 'maybeError' }, results);
if (!head.ok) typeOf(head.error).is<Error | undefined>();

// An empty collection takes its type from its field.
declare const held: {
  tags: Set<string> | null;
  ids: Set<number> | null;
  sizes: Map<string, 1> | null;
};
type Held = { tags: Set<string>; ids: Set<number>; sizes: Map<string, 1> };
typeOf(
  gather('maybeNone', held, { tags: new Set(), ids: new Set(), sizes: new Map() }).value,
).is<Held>();
typeOf(gather({ tags: 'maybeNone' }, held, { tags: new Set() }).value.tags).is<Set<string>>();
const later = await gatherAsync(
  'settled',
  { tags: Promise.resolve(new Set([''])) },
  { tags: new Set() },
);
typeOf(later.value.tags).is<Set<string>>();

// Only a tag keeps its literal type.
typeOf(valueOf(gather({ a: 'maybeError' }, { a: { ok: true, value: 'a' }, b: { on: true } }))).is<{
  a: string;
  b: { on: boolean };
}>();
export const ofKeys = <K extends string>(all: Record<K, Result<1, 2>>): boolean =>
  gather('maybeError', all).ok;

// Any key is data.
declare function setting<T = string>(): T | undefined;
typeOf(valueOf(gather('maybeNone', { search: setting(), length: setting() }))).is<{
  search: string;
  length: string;
}>();
declare const symbol: unique symbol;
typeOf(valueOf(gather('maybeNone', { a: 1, [symbol]: null }))).is<
  { a: number } & { [symbol]?: null }
>();
typeOf(gather({ a: 'maybeNone' }, { a: 1, toString: null }).errors).is<{ a?: 'missing' }>();
