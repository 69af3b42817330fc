// `satisfies` shows TypeScript the type and the spec at once.
import {
  errPerField,
  type AsyncConverter,
  type Converter,
  type Partitioner,
  type Result,
} from 'err-per-field/macro';
import * as runtime from 'err-per-field/runtime';
import { typeOf } from './equal.mjs';
import type { Foo as Marked } from './marks.mjs';

export interface Foo {
  bar1: number;
  bar2: number;
  bar3: number;
}
declare const good: Result<number, string>;
declare const text: Result<string, string>;
declare const right: { bar1: number; bar2: number | null; bar3: typeof good };
const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;

export const toFoo = errPerField({
  bar2: 'maybeNone',
  bar3: 'maybeError',
}) satisfies Converter<Foo>;
export const split = errPerField.partition(spec) satisfies Partitioner<Foo>;
export const load = errPerField.async({ bar1: 'settled', ...spec }) satisfies AsyncConverter<Foo>;
const atRunTime = runtime.errPerField(spec) satisfies Converter<Foo>;

typeOf(toFoo(right)).is<Result<Foo, typeof right>>();
typeOf([right].map(toFoo)).is<Result<Foo, typeof right>[]>();
toFoo({ bar1: 1, bar2: undefined, bar3: { ok: true, value: 3 } });
toFoo({} as { bar1: 1; bar2?: 2; bar3: typeof good });
typeOf(split(right).values).is<{ bar1: number; bar2?: number; bar3?: number }>();
typeOf(split(right).errors).is<{ bar1?: never; bar2?: 'missing'; bar3?: string }>();
const loaded = await load({ ...right, bar1: Promise.resolve(1), bar3: Promise.resolve(good) });
if (loaded.ok) typeOf(loaded.value).is<Foo>();
export const widened: [Converter<Foo>, Partitioner<Foo>, AsyncConverter<Foo>] = [
  toFoo,
  split,
  load,
];
export const generic = <W extends typeof right>(wrapper: W): Result<Foo, W> => toFoo(wrapper);
typeOf(errPerField(spec) satisfies Converter<Marked>).is<Converter<Marked>>();

// @ts-expect-error an unlisted field that is null
toFoo({ ...right, bar1: null });
// @ts-expect-error an unlisted field that is wrapped
toFoo({ ...right, bar1: good });
// @ts-expect-error a result under maybeNone
toFoo({ ...right, bar2: good });
// @ts-expect-error not wrapped
toFoo({ ...right, bar3: 3 });
// @ts-expect-error the wrong value
toFoo({ ...right, bar3: text });
// @ts-expect-error a field left out
toFoo({ bar2: 2, bar3: good });
// @ts-expect-error an unlisted field that is null
split({ ...right, bar1: null });
// @ts-expect-error not wrapped
load({ ...right, bar3: Promise.resolve(3) });
// @ts-expect-error an unlisted field that is null
atRunTime({ ...right, bar1: null });

// @ts-expect-error no such field
errPerField({ bar9: 'maybeNone' }) satisfies Converter<Foo>;
// @ts-expect-error no such field, beside one that exists
errPerField({ bar2: 'maybeNone', bar9: 'maybeNone' }) satisfies Converter<Foo>;
// @ts-expect-error no such kind
errPerField({ bar2: 'maybeNon' }) satisfies Converter<Foo>;
// @ts-expect-error another spec than the marks
errPerField({ bar2: 'maybeNone' }) satisfies Converter<Marked>;

// A wrapper for one of two converters must suit both.
const other = errPerField({ bar3: 'maybeError' }) satisfies Converter<Foo>;
declare const either: typeof toFoo | typeof other;
either({ ...right, bar2: 2 });
// @ts-expect-error
either(right);
const picked = Math.random() ? toFoo : other;
picked({ ...right, bar2: 2 });
// @ts-expect-error
picked(right);
const [first, second] = [toFoo, errPerField({ ...spec, bar3: 'zod' }) satisfies Converter<Foo>];
// @ts-expect-error
(Math.random() ? first : second)(right);
// @ts-expect-error
(Math.random() ? second : first)(right);

declare const open: Record<string, 'maybeNone'>;
// @ts-expect-error a spec that has lost its keys would check nothing
errPerField(open) satisfies Converter<Foo>;

// A dictionary's other keys are plain.
const best = errPerField({ best: 'maybeNone' }) satisfies Converter<Record<string, number>>;
best({ best: null, other: 1 });
// @ts-expect-error
best({ best: null, other: null });

// The type is inferred as it is, whatever its shape.
type Shape = { tag: 'a'; n: 1 } | { tag: 'b'; n: 2; note?: string };
const n = { n: 'maybeNone' } as const;
type Of<F> =
  F extends Converter.For<infer T, infer _>
    ? T
    : F extends Partitioner.For<infer T, infer _>
      ? T
      : F extends AsyncConverter.For<infer T, infer _>
        ? T
        : never;
const shapes = [
  errPerField(n) satisfies Converter<Shape>,
  errPerField.partition(n) satisfies Partitioner<Shape>,
  errPerField.async(n) satisfies AsyncConverter<Shape>,
] as const;
errPerField({ note: 'maybeEmpty' }) satisfies Converter<Shape>;
typeOf<Of<(typeof shapes)[number]>>().is<Shape>();
typeOf<Of<typeof toFoo | typeof split | typeof load>>().is<Foo>();
typeOf(errPerField.partition(spec) satisfies Partitioner<Marked>).is<Partitioner<Marked>>();
typeOf(errPerField.async(spec) satisfies AsyncConverter<Marked>).is<AsyncConverter<Marked>>();
export function boxed<T>(item: T | null): Result<{ item: T }, unknown> {
  const unbox = errPerField({ item: 'maybeNone' }) satisfies Converter<{ item: T }>;
  return unbox({ item });
}
export const annotated: [Converter<Foo>, Partitioner<Foo>, AsyncConverter<Foo>] = [
  errPerField(spec),
  errPerField.partition(spec),
  errPerField.async(spec),
];
