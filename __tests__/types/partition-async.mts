import {
  errPerField,
  type ErrPerField,
  type MaybeError,
  type Result,
  type Wrapper,
} from 'err-per-field/macro';
import { typeOf } from './equal.mjs';
import type { Foo } from './marks.mjs';

declare const wrapper: Wrapper<Foo>;
const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;

type Halves = {
  values: { bar1: number; bar2?: number; bar3?: number };
  errors: { bar2?: 'missing'; bar3?: RangeError };
};
export const split = errPerField.partition<Foo>();
export const splitInferred = errPerField.partition(spec);
export const halves = [split(wrapper), splitInferred(wrapper)] as const;
typeOf(split(wrapper)).is<Halves>();
typeOf(errPerField.partition<Foo>(spec)(wrapper)).is<Halves>();
typeOf(splitInferred(wrapper)).is<Halves>();

// Without marks, the compiler cannot tell which fields are listed.
const loose = errPerField.partition<{ bar1: number; bar2: number; bar3: number }>(spec)(wrapper);
typeOf(loose.values).is<{ bar1?: number; bar2?: number; bar3?: number }>();
typeOf(loose.errors).is<{ bar1?: never; bar2?: 'missing'; bar3?: RangeError }>();

// @ts-expect-error another kind than the mark's
errPerField.partition<Foo>({ ...spec, bar3: 'zod' });
// @ts-expect-error not wrapped
split({ ...wrapper, bar3: 3 });
// @ts-expect-error not awaited
splitInferred({ ...wrapper, bar2: Promise.resolve(2) });

export interface Page extends ErrPerField<{
  user: 'settled';
  coupon: 'maybeNone';
  stock: MaybeError<404>;
}> {
  id: number;
  user: { name: string };
  coupon: string;
  stock: number;
}
declare const pending: {
  id: number;
  user: Promise<{ name: string }>;
  coupon: PromiseLike<string | null>;
  stock: Result<number, 404>;
};
const pageSpec = { user: 'settled', coupon: 'maybeNone', stock: 'maybeError' } as const;
type Settled<T> = { status: 'fulfilled'; value: T } | { status: 'rejected'; reason: unknown };

export const load = errPerField.async<Page>();
export const loadInferred = errPerField.async(pageSpec);
export const loading = [load(pending), loadInferred(pending)] as const;
typeOf(load(pending)).is<Promise<Result<Page, Wrapper<Page>>>>();
typeOf(errPerField.async<Page>(pageSpec)(pending)).is<Promise<Result<Page, Wrapper<Page>>>>();

type Plain = { id: number; user: { name: string }; coupon: string; stock: number };
typeOf(loadInferred(pending)).is<
  Promise<
    Result<
      Plain,
      {
        id: number;
        user: Settled<{ name: string }>;
        coupon: string | null;
        stock: Result<number, 404>;
      }
    >
  >
>();

const unmarked = await errPerField.async<Plain>(pageSpec)(pending);
if (unmarked.ok) typeOf(unmarked.value).is<Plain>();
else typeOf(unmarked.error.user).is<{ name: string } | Settled<{ name: string }>>();

const loaded = await load(pending);
if (!loaded.ok) {
  typeOf(errPerField.partition<Page>()(loaded.error).errors).is<{
    user?: unknown;
    coupon?: 'missing';
    stock?: 404;
  }>();
}

const unlisted = await errPerField.async({ user: 'settled' })(pending);
if (unlisted.ok) typeOf(unlisted.value.coupon).is<PromiseLike<string | null>>();

// @ts-expect-error an unlisted field is not awaited
load({ ...pending, id: Promise.resolve(1) });
// @ts-expect-error a settled field takes a promise of the plain value
load({ ...pending, user: Promise.allSettled([pending.user]).then(([user]) => user) });
// @ts-expect-error another kind
loadInferred({ ...pending, stock: Promise.resolve(1) });
// @ts-expect-error a listed field left out
loadInferred({ coupon: null, stock: pending.stock });
