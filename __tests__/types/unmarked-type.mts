// A converter to a type with no marks, from the producer to the failure branch.
import { attempt, errPerField, gather, sift } from 'err-per-field/macro';
import type { ErrPerField, MaybeError, Result, Wrapper } from 'err-per-field/macro';
import { z } from 'zod';
import { typeOf } from './equal.mjs';

interface Foo {
  bar1: number;
  bar2: number;
  bar3: number;
}
declare function some<T>(): T;

const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;
const toFoo = errPerField<Foo>(spec);

type Draft = Wrapper<Foo, { bar2: 'maybeNone'; bar3: MaybeError<RangeError> }>;
typeOf<Draft>().is<{
  bar1: number;
  bar2: number | null | undefined;
  bar3: Result<number, RangeError>;
}>();
typeOf<Wrapper<Foo, typeof spec>>().is<Wrapper<Foo & ErrPerField<typeof spec>>>();

export function generateFoo(): Wrapper<Foo, typeof spec> {
  return { bar1: 1, bar2: null, bar3: attempt(() => 3) };
}
const result = toFoo(some<Draft>());
if (result.ok) typeOf(result.value).is<Foo>();
else typeOf(result.error).is<Draft>();
export const again = [toFoo(generateFoo()), errPerField.partition<Foo>(spec)(generateFoo())];

// The wrapper's type refuses what the converter alone lets through.
const good = { ok: true, value: 3 } as const;
export const wrong: Draft[] = [
  // @ts-expect-error bar1 is not listed
  { bar1: null, bar2: 2, bar3: good },
  // @ts-expect-error bar2 takes no Result
  { bar1: 1, bar2: good, bar3: good },
  // @ts-expect-error bar3 takes no plain value
  { bar1: 1, bar2: 2, bar3: 3 },
];

// @ts-expect-error no such field
export type Misspelt = Wrapper<Foo, { bar9: 'maybeNone' }>;
// @ts-expect-error no such kind
export type UnknownKind = Wrapper<Foo, { bar2: 'optional' }>;
// @ts-expect-error the spec needs `as const`
export type Widened = Wrapper<Foo, { bar2: string }>;
// @ts-expect-error no spec, and the fields below get no further error
export const unspecified: Wrapper<Foo> = { bar1: 1, bar2: null, bar3: good };

// Any record type will do, and a spec adds to marks.
export const User = z.object({ name: z.string(), age: z.number().optional() });
export const frozen = Object.freeze({ name: 'maybeEmpty' });
typeOf<Wrapper<z.infer<typeof User>, typeof frozen>['name']>().is<string | null | undefined>();
typeOf<Wrapper<{ t: 1; n: 1 } | { t: 2; n: 2 }, { n: 'maybeNone' }>>().is<
  { t: 1; n: 1 | null | undefined } | { t: 2; n: 2 | null | undefined }
>();
typeOf<
  Wrapper<Foo & ErrPerField<{ bar2: 'maybeNone' }>, { bar3: MaybeError<RangeError> }>
>().is<Draft>();

export interface Box<T> {
  id: string;
  item: T;
}
export type BoxDraft<T> = Wrapper<Box<T>, { item: 'maybeError' }>;
export const pack = <T,>(make: () => T): BoxDraft<T> => ({ id: '', item: attempt(make) });
export const open = <T,>(box: BoxDraft<T>) => errPerField<Box<T>>({ item: 'maybeError' })(box);
const idOf = <T extends { id: string }>(row: Wrapper<T, { id: 'maybeNone' }>) => row.id;
typeOf(idOf<Box<1>>({ id: null, item: 1 })).is<string | null | undefined>();

// The keys of a spec may be generic.
export type Lacking<T, K extends keyof T> = Wrapper<T, Record<K, 'maybeNone'>>;
export type Failing<T> = Wrapper<T, { [K in keyof T]: MaybeError<RangeError> }>;
export type LackingFoo<K extends keyof Foo> = Wrapper<Foo, Record<K, 'maybeNone'>>;
typeOf<Lacking<Foo, 'bar2'>>().is<Wrapper<Foo, { bar2: 'maybeNone' }>>();
typeOf<LackingFoo<'bar2'>>().is<Lacking<Foo, 'bar2'>>();
typeOf<Failing<{ a: 1 }>>().is<{ a: Result<1, RangeError> }>();
// @ts-expect-error no such kind
export type Guessed<K extends keyof Foo> = Wrapper<Foo, Record<K, 'optional'>>;

// `attempt`
typeOf(attempt(() => new URL(''))).is<Result<URL, unknown>>();
typeOf(attempt(() => {})).is<Result<void, unknown>>();
typeOf(attempt(() => 'a')).is<Result<string, unknown>>();
typeOf(attempt(Date.now)).is<Result<number, unknown>>();
typeOf(attempt(some<() => never>)).is<Result<() => never, unknown>>();
typeOf(attempt(some<() => never>())).is<Result<never, unknown>>();
typeOf(errPerField.attempt<Foo>(() => JSON.parse(''))).is<Result<Foo, unknown>>();
export const side: Result<'left' | 'right', unknown> = attempt(() => 'left');
export const parsed = sift('maybeError', [''], (line) => attempt(() => JSON.parse(line)));
parsed.values[0].anything();
const link = gather('maybeError', { url: attempt(() => new URL('')), n: attempt(() => 1) });
if (link.ok) typeOf(link.value).is<{ url: URL; n: number }>();
const inferred = errPerField({ n: 'maybeError' })({ n: attempt(() => 1) });
if (inferred.ok) typeOf(inferred.value).is<{ n: number }>();
toFoo({ bar1: 1, bar2: 2, bar3: attempt(() => JSON.parse('3')) });

export const safely = <T,>(run: () => T): Result<T, unknown> => attempt(run);
export const guarded =
  <Args extends unknown[], T>(run: (...args: Args) => T) =>
  (...args: Args) =>
    attempt(() => run(...args));
typeOf(guarded(parseFloat)('1')).is<Result<number, unknown>>();

// @ts-expect-error a promise
attempt(async () => 1);
// @ts-expect-error sometimes a promise
attempt(some<() => number | Promise<number>>());
// @ts-expect-error a promise by its constraint
export const later = <P extends Promise<1>>(run: () => P) => attempt(run);
// @ts-expect-error it gets no argument
attempt((text: string) => text);
