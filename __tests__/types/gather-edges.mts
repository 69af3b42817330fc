// Keys, arrays, fallbacks and inline data that are easy to type wrongly.
import { errPerField, gather, gatherAsync } from 'err-per-field/macro';
import type {
  InferredAsyncConverter,
  InferredConverter,
  InferredPartitioner,
  Kind,
  Result,
} from 'err-per-field/macro';
import { gather as atRunTime } from 'err-per-field/runtime';
import { reactive } from 'vue';
import { typeOf } from './equal.mjs';

type Settled<T> = PromiseSettledResult<T>;
declare function some<T>(): T;
declare function valueOf<R extends { ok: boolean; value: unknown }>(
  result: R,
): (R & { ok: true })['value'];
declare const count: Promise<number>, ids: number[];

// The user's data is not narrowed, although its keys are some kind's tags.
const job = await gatherAsync('settled', { job: count.then(() => ({ status: 'queued' })) });
if (job.ok) typeOf(job.value.job).is<{ status: string }>();
const literal = gather('maybeNone', { job: { status: 'queued' } });
if (literal.ok) typeOf(literal.value.job).is<{ status: string }>();

// Results that a callback makes keep their tags.
const mapped = gather(
  'maybeError',
  ids.map((id) => (id > 0 ? { ok: true, value: id } : { ok: false, error: 'negative' })),
);
if (mapped.ok) typeOf(mapped.value).is<number[]>();
const awaited = await gatherAsync(
  'zod',
  ids.map(async (id) => (id > 0 ? { success: true, data: id } : { success: false, error: id })),
);
if (awaited.ok) typeOf(awaited.value).is<number[]>();

// An enum's member and its value are one key.
enum Side {
  Left = 'left',
  Right = 'right',
}
const sides = gather('settled', some<Record<Side, Settled<number>>>(), { left: null });
if (sides.ok) typeOf(sides.value.left).is<number | null>();
else typeOf(sides.field).is<Side.Right>();

// A subtype of array gives a plain array.
class Batch<T> extends Array<T> {
  name = '';
}
typeOf(valueOf(gather('settled', new Batch<Settled<number>>()))).is<number[]>();
typeOf(valueOf(gather('settled', reactive<Settled<number>[]>([])))).is<number[]>();
typeOf(valueOf(await gatherAsync('settled', new Batch<Promise<number>>()))).is<number[]>();
typeOf(valueOf(gather('settled', some<[Settled<1>, Settled<2>] & { brand: 1 }>()))).is<(1 | 2)[]>();

// Each member of a union keeps its own errors.
type Short = { a: Result<1, 'a'> };
const either = gather('maybeError', some<Short | (Short & { b: Result<2, 'b'> })>());
if (!either.ok) typeOf(either.error).is<'a' | 'b'>();

// A generic call as a fallback takes its field's type.
declare function cached<T>(): T | undefined;
const page = await gatherAsync('settled', { count }, { count: cached() });
typeOf(page.value.count).is<number | undefined>();

// A fallback stays at its index.
const headed = some<[Settled<string>, ...Settled<number>[]]>();
typeOf(valueOf(gather('settled', headed, { 0: null }))).is<[string | null, ...number[]]>();
typeOf(valueOf(gather('settled', headed, { 1: null }))).is<[string, ...(number | null)[]]>();

// A fallback that may be absent does not make its field optional.
const port = some<number | null>();
typeOf(atRunTime('maybeNone', { port }, some<{ port: 80 }>()).ok).is<true>();
typeOf(atRunTime('maybeNone', { port }, some<{ port?: 80 }>()).ok).is<boolean>();

// An annotation is compared with the spec.
type Spec = { port: 'maybeNone' };
errPerField({ port: 'maybeNone' }) satisfies InferredConverter<Spec>;
errPerField({ port: 'maybeNone' }) satisfies InferredConverter<Record<string, Kind>>;
// @ts-expect-error another kind
errPerField({ port: 'settled' }) satisfies InferredConverter<Spec>;
// @ts-expect-error a field too many
errPerField({ port: 'maybeNone', host: 'settled' }) satisfies InferredConverter<Spec>;
// @ts-expect-error another kind
errPerField.partition({ port: 'settled' }) satisfies InferredPartitioner<Spec>;
// @ts-expect-error another kind
errPerField.async({ port: 'settled' }) satisfies InferredAsyncConverter<Spec>;

// The types do not see an `undefined` beside the fallbacks, but they see what a spread makes of it.
declare const defaults: { done: 0 } | undefined;
const spread = atRunTime('maybeNone', { done: ids.at(0) }, { ...defaults });
typeOf(spread.field).is<'done' | undefined>();
const without = atRunTime('maybeNone', { done: ids.at(0) }, undefined);
if (without.ok) typeOf(without.value).is<{ done: number }>();
