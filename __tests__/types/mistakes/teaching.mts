// Each line below the declarations is a type error, and a test looks for the advice in its message.
import * as types from 'err-per-field';
import { errPerField as misplaced } from 'err-per-field';
import { errPerField, gather, gatherAsync, sift } from 'err-per-field/macro';

type Foo = { n: number };
const loose = { n: 'maybeError' };
const n = { ok: true, value: 3 };
const failed = { ok: false, error: 'down' };
const parsed = { success: true, data: 3 };
const settled = { status: 'fulfilled', value: 3 };
const spec = { n: 'maybeError' } as const;
const toFoo = errPerField<Foo>({ n: 'maybeNone' });
declare const processEnv: { [key: string]: string | undefined; TZ?: string };
declare const env: Record<string, number>, vague: Partial<typeof spec>;

misplaced<Foo>({ n: 'maybeNone' }); // says err-per-field/macro
// oxlint-disable-next-line import/namespace
types.gather('maybeNone', [1]); // says err-per-field/macro
export type Draft = types.Wrapper<Foo, typeof loose>; // says as const
export interface Marked extends types.ErrPerField<typeof loose> {} // says as const
errPerField<Foo, typeof loose>(loose); // says as const
errPerField(loose); // says as const
errPerField({ n: 'maybeError' })({ n }); // says 'ok' was widened to boolean. Give it the type Result
gather('maybeError', { failed }); // says 'ok' was widened to boolean. Give it the type Result
sift('maybeError', [n]); // says 'ok' was widened to boolean. Give it the type Result
gatherAsync('maybeError', [Promise.resolve(n)]); // says 'ok' was widened
gather('zod', { parsed }); // says 'success' was widened to boolean. Declare it as const
gather('settled', { settled }); // says 'status' was widened to string. Declare it as const
toFoo({ n: 1, hash: '' }); // says no field 'hash', which would be copied. Name the fields to pass
errPerField<{ n: string }, { n: 'maybeEmpty' }>({ n: 'maybeEmpty' })(processEnv); // says may have any key
toFoo(env); // says may have any key, and each would be copied
errPerField<Foo, typeof vague>(vague); // says Declare it as const, with no annotation
errPerField.async<Foo, typeof spec>(spec)({ n: Promise.resolve(1) }); // says takes the kind 'settled'
sift('settled', ['1'], (line) => JSON.parse(line)); // says use attempt
sift('settled', ['1'], JSON.parse); // says use attempt
gather({ host: 'maybeEmpty' }, new URL('')); // says Name its fields
