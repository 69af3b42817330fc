// `errPerField<Foo, typeof spec>(spec)`, and the forms that cannot see their spec.
import { attempt, errPerField } from 'err-per-field/macro';
import type { Converter, MaybeError, Result, Wrapper } from 'err-per-field/macro';
import { errPerField as atRunTime } from 'err-per-field/runtime';
import { typeOf } from './equal.mjs';

declare function some<T>(): T;
declare function errorOf<E>(result: Result<unknown, E>): E;

interface Trip {
  to: string;
  seats: number;
  price: number;
}
const spec = { seats: 'maybeNone', price: 'maybeError' } as const;
export const toTrip = errPerField<Trip, typeof spec>(spec);
export const split = errPerField.partition<Trip, typeof spec>(spec);
typeOf(atRunTime<Trip, typeof spec>(spec)).is<typeof toTrip>();
toTrip satisfies Converter<Trip>;

type Draft = Wrapper<Trip, typeof spec & { price: MaybeError<RangeError> }>;
typeOf(toTrip(some<Draft>())).is<Result<Trip, Draft>>();
typeOf(split(some<Draft>()).values).is<{ to: string; seats?: number; price?: number }>();
void split(some<Draft>()).errors.price?.message;

// `satisfies` keeps the error's own type.
const price = some<Result<number, 404>>();
const kept = { to: '', seats: null, price } satisfies Wrapper<Trip, typeof spec>;
typeOf(errorOf(errorOf(toTrip(kept)).price)).is<404>();

// @ts-expect-error the spec forgot `to`, which a draft may lack
toTrip({ ...some<Partial<Trip>>(), price });
// @ts-expect-error this wrapper's copy of the spec has drifted
toTrip(some<Wrapper<Trip, { seats: 'maybeError'; price: 'maybeError' }>>());
// @ts-expect-error the argument is another spec
errPerField<Trip, typeof spec>({ seats: 'maybeNone' });
// @ts-expect-error the type has no such field
errPerField<{ seats: number }, typeof spec>(spec);
// @ts-expect-error the type of an error belongs on the wrapper
errPerField<Trip, typeof spec & { price: MaybeError<RangeError> }>(spec);

const later = { seats: 'settled', price: 'maybeError' } as const;
export const load = errPerField.async<Trip, typeof later>(later);
const pending: Parameters<typeof load>[0] = { to: '', seats: some<Promise<number>>(), price };
errorOf(await load(pending)).seats.status satisfies 'fulfilled' | 'rejected';
// @ts-expect-error an unlisted promise is not awaited
load({ ...pending, to: some<Promise<string>>() });

// In a generic function, and nested.
export interface Box<T> {
  id: string;
  item: T;
}
const boxSpec = { item: 'maybeError' } as const;
export const open = <T,>(box: Wrapper<Box<T>, typeof boxSpec>) =>
  errPerField<Box<T>, typeof boxSpec>(boxSpec)(box);
const nested = open<Trip>({ id: '', item: toTrip({ to: '', seats: 1, price: attempt(() => 1) }) });
if (nested.ok) typeOf(nested.value).is<Box<Trip>>();

// With one type argument, a promise may have been settled only if it can give the plain value.
const arrived = errorOf(
  await errPerField.async<Trip>({ to: 'settled', seats: 'maybeNone', price: 'maybeError' })({
    to: some<Promise<string>>(),
    seats: some<Promise<number | null>>(),
    price: some<Promise<Result<number, 404>>>(),
  }),
);
// @ts-expect-error under `settled`, this would be a settled result
arrived.seats?.toFixed();
typeOf(arrived.price).is<Result<number, 404>>();
const { errors } = errPerField.partition<Trip>({ to: 'settled' })(arrived);
typeOf(errors).is<{ to?: unknown; seats?: unknown; price?: 404 }>();

// The user's own data may have the status 'rejected' too.
type Order = { status: 'open' } | { status: 'rejected'; reason: string };
const ofOrder = errPerField.partition<{ order: Order }>({ order: 'maybeNone' });
typeOf(ofOrder({ order: some<Order | null>() }).errors).is<{ order?: 'missing' }>();

// With no type argument, a result may be optional, as it may in `gather`.
const due = { due: 'maybeError' } as const;
declare const task: { id: number; due?: Result<Date, 404> };
errPerField.partition(due)(task).errors.due satisfies 404 | undefined;
errPerField.partition(due)(task).values.due?.getTime();
typeOf(errorOf(errPerField(due)(task))).is<typeof task>();
const awaited = await errPerField.async(due)(task);
if (awaited.ok) awaited.value.due?.getTime();
// @ts-expect-error an absent field is still absent in the error
else void awaited.error.due.ok;
// @ts-expect-error its name must still be in the type
errPerField.partition(due)({ id: 1 });
// @ts-expect-error a plain value is no result
errPerField.partition(due)(some<{ due?: Date }>());

// What the docs say of the other forms, and of two limits.
const inline = errPerField({ seats: 'maybeNone', price: 'maybeError' }) satisfies Converter<Trip>;
// @ts-expect-error `to` is not listed
inline({ to: null, seats: 1, price });
type Scores = { a: number; [key: string]: number };
// @ts-expect-error the index signature applies to `a` too
export const scores: Wrapper<Scores, { a: 'maybeNone' }> = { a: null };
type Pay = { by: 'card'; card: string } | { by: 'cash' };
const ofCard = { card: 'maybeNone' } as const;
errPerField<Pay, typeof ofCard>(ofCard);

// A generic call that is written as a field infers what the spec calls for.
toTrip({ to: some(), seats: some(), price: some() });
split({ to: some(), seats: 1, price: { ok: true, value: some() } });
load({ to: '', seats: Promise.reject('down'), price: Promise.resolve(price) });
load({ to: '', seats: new Promise((resolve) => resolve(1)), price: some<Promise<typeof price>>() });

// The spec also holds where the wrapper's type is a type parameter.
export function seatsOf<Given extends Draft>(draft: Given): number | undefined {
  return split(draft).values.seats;
}
