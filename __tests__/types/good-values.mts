// A good value holds what its type says, and nothing more.
import { errPerField, gather, sift } from 'err-per-field/macro';
import type { Converter, ErrPerField, Kind, Result, Wrapper } from 'err-per-field/macro';
import * as runtime from 'err-per-field/runtime';
import { typeOf } from './equal.mjs';

declare function some<T>(): T;
declare const tag: unique symbol;

type Any = ReturnType<typeof JSON.parse>;
type Profile = { id: number; name: string; site?: string | undefined };
type Row = { id: number; name: string | null; hash: string };
interface Marked extends ErrPerField<{ name: 'maybeNone' }>, Profile {}
const spec = { name: 'maybeNone' } as const;
const toProfile = errPerField<Profile, typeof spec>(spec);
const row = some<Row>();

// With a spec, a key that the type lacks is refused.
// @ts-expect-error
toProfile(row);
// @ts-expect-error
toProfile({ ...row, site: '' });
// @ts-expect-error
toProfile({ id: 1, name: '', stie: '' });
// @ts-expect-error
toProfile({ id: 1, name: '', hash: some<Any>() });
// @ts-expect-error
toProfile(some<Profile & { hash?: Any }>());
// @ts-expect-error
toProfile(some<Profile | Row>());
// @ts-expect-error
toProfile(some<Profile & Record<string, unknown>>());
// @ts-expect-error
toProfile(some<Profile & Record<`data-${string}`, string>>());
// @ts-expect-error
[row].map(toProfile);
// @ts-expect-error
errPerField<Profile>(spec)(row);
// @ts-expect-error
errPerField<Marked>(spec)(row);
// @ts-expect-error
errPerField<Marked, typeof spec>(spec)(row);
// @ts-expect-error
errPerField.partition<Profile, typeof spec>(spec)(row);
// @ts-expect-error
errPerField.async<Profile>(spec)(row);
// @ts-expect-error
runtime.errPerField<Profile, typeof spec>(spec)(row);
// @ts-expect-error
some<Converter<Marked>>()(row);
// @ts-expect-error
(row.id ? errPerField<Marked>() : errPerField<Marked>(spec))(row);
// @ts-expect-error
export const ofRow = <R extends Row>(given: R) => toProfile(given);

toProfile(some<Any>());
toProfile({ id: 1, name: '', [tag]: 1 });
toProfile(row.id ? { id: 1, name: '' } : { id: 1, name: '', site: '' });
errPerField<Profile & Record<string, unknown>>(spec)(row);
errPerField<Marked>()(row);
errPerField.partition<Marked>()(row);
errPerField.async<Marked>()(row);
[row].map(errPerField<Marked>());
errPerField<Marked>() satisfies Converter<Marked>;
export const ofDraft = <D extends Wrapper<Profile, typeof spec>>(draft: D) => toProfile(draft);

// The key of one member of a union is an extra key in another.
type Account = { role: 'guest'; name: string } | { role: 'admin'; name: string; key: string };
const toAccount = errPerField<Account, typeof spec>(spec);
toAccount({ role: 'admin', name: null, key: '' });
toAccount(some<Wrapper<Account, typeof spec>>());
toAccount(row.id ? { role: 'guest', name: '' } : { role: 'admin', name: '', key: '' });
// @ts-expect-error
toAccount({ role: 'guest', name: null, key: '' });

// The second type argument must say all that the spec says.
const partial = some<Partial<Record<keyof Profile, Kind>>>();
// @ts-expect-error
errPerField<Profile, typeof partial>(partial);
// @ts-expect-error
errPerField<Profile, Record<string, Kind>>(spec);
// @ts-expect-error
errPerField<Profile, { name: Kind }>(spec);
const fuller = { ...spec, id: 'maybeNone' } as const;
// @ts-expect-error
errPerField.partition<Profile, typeof spec>(fuller);
export const withKind = <K extends 'maybeNone' | 'maybeEmpty'>(kinds: { name: K }) =>
  runtime.errPerField<Profile, { name: K }>(kinds);

// Under `dataError`, `undefined` is a value.
const answer = { name: 'dataError' } as const;
const ofAnswer = errPerField<{ name: string }, typeof answer>(answer);
ofAnswer({ name: some<{ data: string; error: null } | { data: null; error: Error }>() });
// @ts-expect-error
ofAnswer({ name: some<{ data: string | undefined; error: null }>() });
// @ts-expect-error
ofAnswer({ name: some<{ data?: string | undefined; error?: Error }>() });
errPerField<{ name?: string | undefined }, typeof answer>(answer)({
  name: some<{ data?: string }>(),
});

// A listed result must be there, even if the field is optional.
const site = { site: 'maybeError' } as const;
typeOf<Wrapper<Profile, typeof site>>().is<{
  id: number;
  name: string;
  site: Result<string | undefined, unknown>;
}>();
typeOf<Wrapper<Profile, { site: 'maybeNone' }>['site']>().is<string | null | undefined>();
// @ts-expect-error
errPerField<Profile, typeof site>(site)({ id: 1, name: '' });
// @ts-expect-error
errPerField.async<Profile, typeof site>(site)({ id: 1, name: '' });
// @ts-expect-error
errPerField.partition<Profile & ErrPerField<typeof site>>()({ id: 1, name: '' });

// Fallbacks that may all be absent leave each field required.
const spare = runtime.gather('maybeNone', { a: row.name }, some<{ a: 0 } | undefined>());
typeOf(spare.value.a).is<string | 0 | undefined>();

// A symbol is no field, but the copy may keep it.
typeOf(gather('maybeNone', { a: row.name, [tag]: row.name }).value[tag]).is<
  string | null | undefined
>();

// @ts-expect-error every line would be a failure
sift('settled', ['1'], (line) => JSON.parse(line));
sift('settled', [1], (value) => ({ status: 'fulfilled', value }));
sift('maybeNone', ['1'], (line) => JSON.parse(line));
