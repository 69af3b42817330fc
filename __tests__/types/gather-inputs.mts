// What `gather` takes beside a plain object literal of results.
import { gather, gatherAsync, type Gathered, type Kind, type Result } from 'err-per-field/macro';
import * as runtime from 'err-per-field/runtime';
import { typeOf } from './equal.mjs';

declare function valueOf<T>(result: Result<T, unknown>): T;
declare function get(): Result<number, 404>;
declare const admin: boolean;

// Fields that may be absent
const some = gather('maybeError', { a: get(), ...(admin && { b: get() }) });
typeOf(valueOf(some).b).is<number | undefined>();
const filled = gather('maybeError', { a: get(), ...(admin && { b: get() }) }, { b: 0 });
typeOf(valueOf(filled)).is<{ a: number; b: number }>();
typeOf(filled.field).is<'a' | undefined>();
const later = await gatherAsync('maybeError', { ...(admin && { b: Promise.resolve(get()) }) });
typeOf(valueOf(later).b).is<number | undefined>();

declare const cache: Map<string, Result<number, 404>>;
typeOf(gather('maybeError', { a: cache.get('a') }, { a: 0 }).value).is<{ a: number }>();
typeOf(gather({ a: 'maybeError' }, { a: cache.get('a') }).error).is<404 | undefined>();
typeOf(valueOf(gather('maybeError', [admin ? get() : null]))).is<[number]>();

const params = gather('maybeEmpty', Object.fromEntries([['q', 'a']]), { page: 1 });
typeOf(params.value.page).is<string | 1>();

// Generic records
export function ofRow<T extends { id: string | null; n: Result<number, 404>; note?: string }>(
  row: T,
) {
  const one = gather({ id: 'maybeNone', n: 'maybeError', note: 'maybeEmpty' }, row, { note: '' });
  const pair: [string, number] | false = one.ok && [one.value.id, one.value.n];
  gather('maybeNone', row, { id: '' });
  void gatherAsync({ id: 'settled', n: 'maybeError' }, row);
  // @ts-expect-error no such field
  gather({ di: 'maybeNone' }, row);
  // @ts-expect-error another kind
  gather({ n: 'zod' }, row);
  return pair;
}
export function ofAny<T extends object, R extends Result<number, 404>, L extends R[]>(
  record: T,
  result: R,
  list: L,
) {
  gather('maybeNone', record);
  gather('maybeError', { result });
  gather('maybeError', list);
}
export class Form {
  name: string | null = null;
  submit(): string | undefined {
    const form = gather({ name: 'maybeNone' }, this);
    return form.ok ? form.value.name : undefined;
  }
}

// Functions in the arguments
declare const a: string | null;
const labelled = gather(
  { a: 'maybeNone' },
  {
    a,
    label() {
      return 'x';
    },
  },
);
typeOf(valueOf(labelled).a).is<string>();
typeOf(valueOf(labelled).label()).is<'x'>();
gather('maybeNone', { a, twice: function () {} }, { a: '' });

declare const show: ((n: number) => string) | undefined;
const shown = gather('maybeNone', { show }, { show: (n) => n.toFixed() });
typeOf(shown.value.show).is<(n: number) => string>();
gather({ show: 'maybeNone' }, { show }, { show: (n) => n.toFixed() });
await gatherAsync('settled', { show: Promise.resolve(show) }, { show: (n) => n.toFixed() });

// An object whose fields are inherited cannot be copied.
declare const element: HTMLElement;
typeOf(valueOf(gather({ userId: 'maybeEmpty' }, element.dataset)).userId).is<string>();
// @ts-expect-error
gather({ hash: 'maybeEmpty' }, new URL(''));
// @ts-expect-error
gather({ stack: 'maybeEmpty' }, new Error());
// @ts-expect-error
gather({ byteLength: 'maybeNone' }, new ArrayBuffer(1));
gather('maybeEmpty', element.dataset);
gather('maybeEmpty', { name: '', message: '' });
// @ts-expect-error it has no own keys
gather('maybeEmpty', new URL(''));
// @ts-expect-error it has no own keys
gather('maybeEmpty', new Error());
// @ts-expect-error a collection
gather({ has: 'maybeNone' }, new WeakSet());
// @ts-expect-error a function
gather('maybeNone', get);

// The names of the result and of a kind
export const page: Gathered<'maybeError', { a: Result<number, 404> }> = gather('maybeError', {
  a: get(),
});
export const tips: Gathered<'settled', { tips: PromiseSettledResult<string[]> }, { tips: [] }> =
  await runtime.gatherAsync('settled', { tips: Promise.resolve(['']) }, { tips: [] });
typeOf(tips.value).is<{ tips: string[] }>();
export const kinds = { a: 'rtkQuery' } satisfies Record<string, Kind>;

// Literals are not widened.
typeOf(gather('maybeError', [{ ok: true, value: 1 }], { 0: 0 }).value).is<[number]>();
declare const size: 'S' | 'M' | null;
typeOf(gather('maybeNone', { size }, { size: 'M' }).value).is<{ size: 'S' | 'M' }>();
export const ofNullable = <T,>(item: T | null) => gather('maybeNone', { item }).ok;
