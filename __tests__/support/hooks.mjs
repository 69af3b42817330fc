// The hooks of real libraries, in a real component. Each gets its answer from `fetch`.
import * as apolloCore from '@apollo/client';
import * as apolloReact from '@apollo/client/react';
import { ApiProvider, createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import * as tanStack5 from '@tanstack/react-query';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import useSWR, { SWRConfig } from 'swr';
import { Client, fetchExchange, Provider, useQuery as useUrql } from 'urql';

export { createAuthClient } from 'better-auth/client';

const apollo4 = { ...apolloCore, ...apolloReact };
const { gql } = apolloCore;

export const url = 'http://localhost/';
export const query = gql('query ($id: Int) { name(id: $id) }');

export const fetcher = (fetch) => async () => {
  const response = await fetch();
  if (!response.ok) throw new Error('down');
  return (await response.json()).data;
};

/**
 * The libraries that `swr` accepts. Each gives a provider with its props, and a hook
 * `(skip, id, options)` that gives the result and a way to refetch.
 */
export const HOOKS = {
  SWR: (fetch) => [
    SWRConfig,
    {
      value: {
        provider: () => new Map(),
        shouldRetryOnError: false,
        dedupingInterval: 0,
        loadingTimeout: 0,
      },
    },
    (skip, id, options) => {
      const result = useSWR(skip ? null : [url, id], fetcher(fetch), options);
      return [result, () => result.mutate()];
    },
  ],
  'RTK Query': (fetch) => {
    const api = createApi({
      baseQuery: fetchBaseQuery({ fetchFn: fetch }),
      keepUnusedDataFor: 0,
      endpoints: (build) => ({
        name: build.query({ query: () => url, transformResponse: ({ data }) => data }),
      }),
    });
    const useName = (skip, id, { selects } = {}) => {
      const selectFromResult =
        selects && ((r) => ({ ...r, [selects]: r.currentData && { name: 'selected' } }));
      const result = api.useNameQuery(id, { skip, selectFromResult });
      return [result, result.refetch];
    };
    return [ApiProvider, { api, setupListeners: false }, useName];
  },
  Apollo: (
    fetch,
    { ApolloClient, ApolloProvider, HttpLink, InMemoryCache, useQuery } = apollo4,
  ) => [
    ApolloProvider,
    {
      client: new ApolloClient({
        link: new HttpLink({ uri: url, fetch }),
        cache: new InMemoryCache(),
        devtools: { enabled: false },
      }),
    },
    (skip, id, { asksMore, ...options } = {}) => {
      const asked = asksMore ? gql('query ($id: Int) { name(id: $id) city }') : query;
      const result = useQuery(asked, { skip, variables: { id }, ...options });
      return [result, () => result.refetch().catch(() => {})];
    },
  ],
  urql: (fetch) => [
    Provider,
    { value: new Client({ url, fetch, exchanges: [fetchExchange] }) },
    (pause, id) => useUrql({ query, pause, variables: { id } }),
  ],
};

export function tanStack(fetch, { QueryClient, QueryClientProvider, useQuery } = tanStack5) {
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  const useName = (skip, id, { selectsNothing, selectsOnly, ...options } = {}) => {
    const only = (data) => {
      if (data.name === selectsOnly) return data;
      throw new Error('unreadable');
    };
    const result = useQuery({
      queryKey: [id],
      queryFn: fetcher(fetch),
      enabled: !skip,
      select: selectsOnly ? only : selectsNothing && (() => undefined),
      ...options,
    });
    return [result, result.refetch, client];
  };
  return [QueryClientProvider, { client }, useName];
}

/** Renders a component that only calls `use`, and gives a way to unmount it. */
export function mount(provider, props, use) {
  const root = createRoot(document.createElement('div'));
  root.render(
    createElement(
      provider,
      props,
      createElement(() => void use()),
    ),
  );
  return () => root.unmount();
}
