// `queryData`, and the libraries that share a kind with another.
import { useQuery as useApollo } from '@apollo/client/react';
import { useQuery as useColada } from '@pinia/colada';
import { useInfiniteQuery, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useQueries, useQuery as useVueQuery } from '@tanstack/vue-query';
import type { QueryResult as Apollo3Result } from 'apollo3';
import {
  errPerField,
  gather,
  gatherAsync,
  type ErrPerField,
  type Result,
} from 'err-per-field/macro';
import useSWR, { type SWRResponse } from 'swr';
import { useQuery as useQuery4 } from 'tanstack4';
import { useQuery as useUrql } from 'urql';
import { USER, useUserQuery, type User } from './clients.mjs';
import { typeOf } from './equal.mjs';

declare function valueOf<T>(result: Result<T, unknown>): T;
declare function getUser(): Promise<User>;
declare const swr: SWRResponse<User, 404>;
declare const tanstack: UseQueryResult<User>;

const page = gather('queryData', {
  user: useQuery({ queryKey: [], queryFn: getUser }),
  other: useSWR('user', getUser),
  swr,
});
typeOf(valueOf(page)).is<{ user: User; other: User; swr: User }>();
typeOf([page.errors.user, page.errors.swr] as const).is<
  readonly [Error | 'pending' | undefined, 404 | 'pending' | undefined]
>();
if (!page.pending && page.field === 'user') typeOf(page.error).is<Error>();

const pages = useInfiniteQuery({
  queryKey: [],
  queryFn: getUser,
  initialPageParam: 1,
  getNextPageParam: () => 2,
});
typeOf(valueOf(gather('queryData', [pages]))[0].pages).is<User[]>();

const spec = { swr: 'queryData', tanstack: 'queryData' } as const;
type Both = { swr: User; tanstack: User };
const both = { swr, tanstack };
typeOf(valueOf(errPerField(spec)(both))).is<Both>();
typeOf(valueOf(await errPerField.async(spec)(both))).is<Both>();
typeOf(valueOf(await gatherAsync(spec, both))).is<Both>();
typeOf(errPerField.partition<Both & ErrPerField<typeof spec>>()(both).errors).is<{
  swr?: 404 | 'pending';
  tanstack?: Error | 'pending';
}>();
errPerField<Both>(spec)(both);
export const generic = <T, E>(a: UseQueryResult<T, E>, b: SWRResponse<T, E>): boolean =>
  gather('queryData', { a, b }).ok;

const vue = useVueQuery({ queryKey: [], queryFn: getUser });
declare const apollo3: Apollo3Result<User>;
// @ts-expect-error its data may be another argument's
gather('queryData', [useUserQuery(1)]);
// @ts-expect-error its data may be partial
gather('queryData', [useApollo(USER)]);
// @ts-expect-error the same
gather('queryData', [apollo3]);
// @ts-expect-error its data may be of other variables
gather('queryData', [useUrql({ query: USER })[0]]);
// @ts-expect-error refs
gather('queryData', { vue });
// @ts-expect-error signals
gather('queryData', { a: { data: () => 1, error: () => null } });
// @ts-expect-error refs
errPerField(spec)({ swr, tanstack: vue });
// @ts-expect-error in every form
errPerField.partition<Both & ErrPerField<typeof spec>>()({ swr, tanstack: apollo3 });

// Older versions
const old = useQuery4({ queryKey: [], queryFn: getUser });
typeOf(valueOf(gather({ a: 'query', b: 'queryData' }, { a: old, b: old }))).is<{
  a: User;
  b: User;
}>();
typeOf(valueOf(gather('swr', { apollo3 }))).is<{ apollo3: User }>();

// A `select` may find nothing.
const finding = { queryKey: [], queryFn: getUser, select: (user: User) => [user].at(1) };
typeOf(valueOf(gather('queryData', [useQuery(finding)]))).is<[User | undefined]>();
typeOf(valueOf(gather('vueQuery', [useVueQuery(finding), vue]))).is<[User | undefined, User]>();

const colada = useColada({ key: ['a'], query: getUser });
const nothing = useColada({ key: ['a'], query: async (): Promise<User | undefined> => undefined });
typeOf(valueOf(gather('vueQuery', [colada, nothing]))).is<[User, User | undefined]>();

const list = useQueries({ queries: [{ queryKey: [], queryFn: getUser }] });
typeOf(valueOf(gather('query', list.value))).is<[User]>();
// @ts-expect-error its items hold no refs
gather('vueQuery', list.value);

// The cures in docs/kinds.md keep their types.
declare const isSkipped: boolean;
const apollo = useApollo(USER);
const [urql] = useUrql({ query: USER });
const cured = gather(
  { swr: 'swr', apollo: 'apollo', urql: 'urql' },
  {
    swr: { ...swr, isLoading: !isSkipped },
    apollo: isSkipped ? { ...apollo, dataState: 'empty' } : apollo,
    urql: { ...urql, fetching: urql.fetching || urql.stale },
  },
);
typeOf(valueOf(cured)).is<{ swr: User; apollo: { user: User }; urql: { user: User } }>();
