// The kinds of query, on their libraries' own types.
import type { ErrorLike } from '@apollo/client';
import { useQuery as useApollo, useSuspenseQuery } from '@apollo/client/react';
import type { SerializedError } from '@reduxjs/toolkit';
import type { FetchBaseQueryError } from '@reduxjs/toolkit/query';
import type { AuthError, GoTrueClient } from '@supabase/auth-js';
import type { UseQueryResult } from '@tanstack/react-query';
import { useQuery as useVueQuery } from '@tanstack/vue-query';
import { errPerField, gather, gatherAsync } from 'err-per-field/macro';
import type { ErrPerField, Result } from 'err-per-field/macro';
import type { Readable } from 'svelte/store';
import type { SWRResponse } from 'swr';
import { useQuery as useUrql, type CombinedError } from 'urql';
import { USER, useUserQuery, type User } from './clients.mjs';
import { typeOf } from './equal.mjs';

declare function valueOf<T>(result: Result<T, unknown>): T;
declare function getUser(): Promise<User>;

const spec = { rtk: 'rtkQuery', apollo: 'apollo', urql: 'urql', vue: 'vueQuery' } as const;
type Values = { rtk: User; apollo: { user: User }; urql: { user: User }; vue: User };
type Errors = {
  rtk?: FetchBaseQueryError | SerializedError | 'pending';
  apollo?: ErrorLike | 'pending';
  urql?: CombinedError | 'pending';
  vue?: Error | 'pending';
};

const gathered = gather(spec, {
  rtk: useUserQuery(1),
  apollo: useApollo(USER, { returnPartialData: true }),
  urql: useUrql({ query: USER })[0],
  vue: useVueQuery({ queryKey: [], queryFn: getUser }),
});
typeOf(valueOf(gathered)).is<Values>();
typeOf(gathered.errors).is<Errors>();
if (!gathered.pending && gathered.field === 'vue') typeOf(gathered.error).is<Error>();

const converted = errPerField(spec)({
  rtk: useUserQuery(1),
  apollo: useSuspenseQuery(USER),
  urql: useUrql({ query: USER })[0],
  vue: useVueQuery({ queryKey: [], queryFn: getUser }),
});
typeOf(valueOf(converted)).is<Values>();

const hooks = {
  rtk: useUserQuery(1),
  apollo: useApollo(USER),
  urql: useUrql({ query: USER })[0],
  vue: useVueQuery({ queryKey: [], queryFn: getUser }),
};
type Marked = Values & ErrPerField<typeof spec>;
typeOf(errPerField.partition<Marked>()(hooks).errors).is<Errors>();
typeOf(errPerField.partition<Values>(spec)(hooks).errors).is<Errors>();
typeOf(valueOf(await errPerField.async(spec)(hooks))).is<Values>();

declare const tanstack: UseQueryResult<User>;
// @ts-expect-error another value than the type's
errPerField<Marked>()({ ...hooks, rtk: hooks.apollo });
// @ts-expect-error another library
gather('rtkQuery', { tanstack });
// @ts-expect-error another library
gather('apollo', [hooks.urql]);
// @ts-expect-error the whole pair
gather('urql', [useUrql({ query: USER })]);
// @ts-expect-error no refs
gather('vueQuery', { tanstack });

// Refs, signals and stores fit the untagged kinds by shape, and are refused in every form.
const { vue } = hooks;
declare const signals: { data: () => User | undefined; error: () => Error | null };
declare const resource: { value: () => User | undefined; error: () => Error | undefined };
declare const stores: { data: Readable<User>; error: Readable<Error | undefined> };
declare const awaitable: typeof vue & Promise<typeof vue>;
type Loose<K extends 'swr' | 'dataError'> = { vue: unknown } & ErrPerField<{ vue: K }>;
// @ts-expect-error
gather('swr', { vue });
// @ts-expect-error
gather('dataError', [vue]);
// @ts-expect-error
gather({ vue: 'swr' }, { vue: vue as typeof vue | undefined });
// @ts-expect-error
gather('swr', { signals });
// @ts-expect-error
gather('dataError', { resource });
// @ts-expect-error
gather('swr', { stores });
// @ts-expect-error
gather('swr', { awaitable });
// @ts-expect-error
gatherAsync('dataError', { vue: Promise.resolve(vue) });
// @ts-expect-error
errPerField({ vue: 'swr' })({ vue });
// @ts-expect-error
errPerField.partition({ signals: 'dataError' })({ signals });
// @ts-expect-error
errPerField.async({ vue: 'dataError' })({ vue: Promise.resolve(vue) });
// @ts-expect-error
errPerField<Loose<'swr'>>()({ vue });
// @ts-expect-error
errPerField.partition<Loose<'dataError'>>()({ vue });
// @ts-expect-error
errPerField.async<Loose<'dataError'>>()({ vue });

// better-auth's hook loads, which `swr` can tell and `dataError` cannot.
declare const session: { data: User | null; error: Error | null; isPending: boolean };
typeOf(valueOf(gather('swr', { session }))).is<{ session: User | null }>();
// @ts-expect-error
gather('dataError', { session });
// @ts-expect-error
errPerField({ session: 'dataError' })({ session });

// An error may have a `value` of its own, and may be generic.
declare const eden: { data: User; error: null } | { data: null; error: { value: string } };
export function lookAlikes<T, E, R extends { data: T; error: null }>(
  swr: SWRResponse<T>,
  strict: SWRResponse<T, E>,
  query: UseQueryResult<T, E>,
  answer: R,
  item: T | null,
) {
  gather('dataError', { eden });
  // @ts-expect-error it may be loading
  gather('dataError', { tanstack });
  gather('swr', { swr, strict, query });
  gather({ swr: 'swr', item: 'maybeNone', vue: 'vueQuery' }, { swr, item, vue });
  errPerField({ answer: 'dataError' })({ answer });
  errPerField({ swr: 'swr', strict: 'swr', item: 'maybeNone' })({ swr, strict, item });
}

// A success with no data.
declare const auth: GoTrueClient;
const signedOut = await gatherAsync('dataError', { out: auth.signOut() });
if (signedOut.ok) typeOf(signedOut.value).is<{ out: undefined }>();
else typeOf(signedOut.error).is<AuthError>();
errPerField<{ out: undefined } & ErrPerField<{ out: 'dataError' }>>()({
  out: await auth.signOut(),
});

// A mutation has the `status` 'idle' before its first call.
declare const saving: import('@tanstack/react-query').UseMutationResult<number, RangeError, string>;
for (const saved of [
  errPerField.gather('query', { saving }),
  errPerField.gather('queryData', { saving }),
]) {
  if (saved.ok) typeOf(saved.value.saving).is<number>();
  else if (!saved.pending) typeOf(saved.error).is<RangeError>();
}

// A success may have no data, and a failure no `error`.
declare const removing: import('@tanstack/react-query').UseMutationResult<number | undefined>;
const removed = gather('swr', { removing });
if (removed.ok) typeOf(removed.value.removing).is<number | undefined>();
errPerField<{ a?: number }, { a: 'swr' }>({ a: 'swr' })({ a: removing });
// @ts-expect-error
errPerField<{ a: number }, { a: 'swr' }>({ a: 'swr' })({ a: removing });
type Refused = { ok: false; data: null; message: string };
declare const graphql: { data: User | null; errors?: string[] },
  reply: { ok: true; data: 1 } | Refused;
typeOf(gather('dataError', { graphql, reply }).errors).is<{
  graphql?: string[];
  reply?: Refused;
}>();
