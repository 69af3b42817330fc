// A generic call that is written in the record has the type that it would have in a variable.
import type { ErrorLike } from '@apollo/client';
import { useQuery as useApollo } from '@apollo/client/react';
import type { SerializedError } from '@reduxjs/toolkit';
import type { FetchBaseQueryError } from '@reduxjs/toolkit/query';
import type { PostgrestError } from '@supabase/postgrest-js';
import { useQuery } from '@tanstack/react-query';
import { errPerField, type ErrPerField, type Result } from 'err-per-field/macro';
import { ok } from 'neverthrow';
import useSWR from 'swr';
import { useQuery as useUrql, type CombinedError } from 'urql';
import { api, db, USER, useUserQuery, type User } from './clients.mjs';
import { typeOf } from './equal.mjs';

type Row = { id: number; name: string };
declare function valueOf<T>(result: Result<T, unknown>): T;
declare function setting<T = string>(name: string): T | undefined;

const query = errPerField({ n: 'query' })({
  n: useQuery({ queryKey: [], queryFn: async () => 1 }),
});
typeOf(valueOf(query)).is<{ n: number }>();
const queries = errPerField.partition({ n: 'query' })({
  n: useQuery({ queryKey: [], queryFn: async () => 1 }),
});
typeOf(queries).is<{ values: { n?: number }; errors: { n?: Error | 'pending' } }>();
const awaited = await errPerField.async({ n: 'query' })({
  n: useQuery({ queryKey: [], queryFn: async () => 1 }),
});
typeOf(valueOf(awaited)).is<{ n: number }>();

type Marked = { n: number } & ErrPerField<{ n: 'query' }>;
const marked = errPerField.partition<Marked>()({
  n: useQuery({ queryKey: [], queryFn: async () => 1 }),
});
typeOf(marked.errors).is<{ n?: Error | 'pending' }>();
const unmarked = errPerField.partition<{ n: number }>({ n: 'query' })({
  n: useQuery({ queryKey: [], queryFn: async () => 1 }),
});
typeOf(unmarked.errors).is<{ n?: Error | 'pending' }>();

const certain = errPerField.partition({ n: 'neverthrow' })({ n: ok(1) });
typeOf(certain).is<{ values: { n?: number }; errors: { n?: never } }>();

const single = errPerField({ row: 'dataError' })({ row: await db.from('users').select().single() });
typeOf(valueOf(single)).is<{ row: Row }>();
const rows = await errPerField.async({ one: 'dataError', maybe: 'dataError', all: 'dataError' })({
  one: db.from('users').select().single(),
  maybe: db.from('users').select().maybeSingle(),
  all: db.from('users').select(),
});
typeOf(valueOf(rows)).is<{ one: Row; maybe: Row | null; all: Row[] }>();
const gathered = await errPerField.gatherAsync('dataError', {
  one: db.from('users').select().single(),
  maybe: db.from('users').select().maybeSingle(),
  all: db.from('users').select(),
});
typeOf(valueOf(gathered)).is<{ one: Row; maybe: Row | null; all: Row[] }>();
if (!gathered.ok) typeOf(gathered.error).is<PostgrestError>();

const answers = await errPerField.gatherAsync('dataError', {
  user: api.GET('/user'),
  gone: api.DELETE('/user'),
  count: api.GET('/count'),
});
typeOf(valueOf(answers)).is<{ user: User; gone: undefined; count: number }>();
typeOf(answers.errors).is<{
  user?: { code: 404 } | Response;
  gone?: { code: 404 } | Response;
  count?: Response;
}>();

type Hooks = { swr: User; rtk: User; apollo: { user: User }; urql: { user: User } };
const hooks = errPerField.gather('swr', {
  swr: useSWR('user', async (): Promise<User> => ({ id: 1, name: '' })),
  rtk: useUserQuery(1),
  apollo: useApollo(USER),
  urql: useUrql({ query: USER })[0],
});
typeOf(valueOf(hooks)).is<Hooks>();
typeOf(hooks.errors).is<{
  swr?: ReturnType<typeof useSWR<User>>['error'];
  rtk?: FetchBaseQueryError | SerializedError | 'pending';
  apollo?: ErrorLike | 'pending';
  urql?: CombinedError | 'pending';
}>();

const hookSpec = { swr: 'swr', rtk: 'swr', apollo: 'swr', urql: 'swr' } as const;
const converted = errPerField(hookSpec)({
  swr: useSWR('user', async (): Promise<User> => ({ id: 1, name: '' })),
  rtk: useUserQuery(1),
  apollo: useApollo(USER),
  urql: useUrql({ query: USER })[0],
});
typeOf(valueOf(converted)).is<Hooks>();
const toHooks = errPerField<Hooks & ErrPerField<typeof hookSpec>>();
if (!converted.ok) {
  toHooks(converted.error);
  errPerField<Hooks>(hookSpec)(converted.error);
  // @ts-expect-error another value than the type's
  toHooks({ ...converted.error, swr: converted.error.apollo });
}

const toAnswers = errPerField<
  { row: Row; user: User } & ErrPerField<{ row: 'dataError'; user: 'dataError' }>
>();
const one = await db.from('users').select().single();
const maybe = await db.from('users').select().maybeSingle();
const user = await api.GET('/user');
const count = await api.GET('/count');
toAnswers({ row: one, user });
// @ts-expect-error the row may be null
toAnswers({ row: maybe, user });
// @ts-expect-error another value than the type's
toAnswers({ row: one, user: count });
// @ts-expect-error not awaited
errPerField({ row: 'dataError' })({ row: db.from('users').select().single() });
// @ts-expect-error not awaited
errPerField({ user: 'swr' })({ user: api.GET('/user') });
// @ts-expect-error a plain value
errPerField({ user: 'swr' })({ user: { name: '' } });
// @ts-expect-error another kind
errPerField({ user: 'dataError' })({ user: ok(1) });

// A type argument that only the result could decide keeps its default.
typeOf(valueOf(errPerField.gather('maybeNone', { host: setting('HOST') }))).is<{ host: string }>();

declare function cached<T = Result<1, 2>>(): T;
typeOf(valueOf(errPerField({ a: 'maybeError' })({ a: cached() }))).is<{ a: 1 }>();

// The expected type still reaches the values of a named type, and the tags of a written result.
declare function fetchJson<T>(): Promise<T>;
type Account = { role: 'admin' | 'guest'; user: User } & ErrPerField<{ role: 'neverthrow' }>;
errPerField<Account>()({ role: ok('admin'), user: await fetchJson() });
const written = await errPerField.async({ a: 'maybeError' })({
  a: Promise.resolve({ ok: true, value: 1 }),
});
typeOf(valueOf(written)).is<{ a: number }>();
