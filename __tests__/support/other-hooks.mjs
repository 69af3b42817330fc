// Hooks other than a library's plain query, and the cures that docs/kinds.md gives for some.
// Each has the form of those in `hooks.mjs`.
import { gql } from '@apollo/client';
import { skipToken, useFragment, useQuery as useApollo } from '@apollo/client/react';
import * as tanStack5 from '@tanstack/react-query';
import { createTRPCClient, httpLink } from '@trpc/client';
import { createTRPCReact } from '@trpc/react-query';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';
import { cacheExchange } from '@urql/exchange-graphcache';
import { createAuthClient } from 'better-auth/react';
import { ConvexProvider, ConvexReactClient, useQuery_experimental } from 'convex/react';
import { ApiProvider, createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { createElement, Fragment, useEffect, useState } from 'react';
import useSWRMutation from 'swr/mutation';
import useSWRSubscription from 'swr/subscription';
import * as urql from 'urql';
import { fetcher, HOOKS, query, tanStack, url } from './hooks.mjs';

/** The provider of a library, with another hook. */
const withHook = (library, hookFor) => (fetch) => [...library(fetch).slice(0, 2), hookFor(fetch)];

/** Sends each answer of `fetch` on, and asks for the next. */
function stream(fetch, send, fail) {
  const next = () =>
    fetch().then(async (response) =>
      response.ok ? (send(await response.json()), next()) : fail(new Error('down')),
    );
  next();
  return () => {};
}

const FRAGMENT = gql('fragment Name on Query { name(id: 1) }');
const schema = introspectionFromSchema(
  buildSchema('type Query { name(id: Int): String, city: String }'),
);

/** A client of tRPC, to which `fetch` gives its answers in tRPC's own format. */
function trpcClient(fetch) {
  const answer = async (response) =>
    response.ok
      ? Response.json({ result: await response.json() })
      : Response.json({ error: { message: 'down', code: -32603, data: {} } }, { status: 500 });
  return createTRPCClient({ links: [httpLink({ url, fetch: () => fetch().then(answer) })] });
}

export const OTHER_HOOKS = {
  'RTK Query, by its data': HOOKS['RTK Query'],
  'urql, by its data': HOOKS.urql,

  "tRPC's hooks"(fetch) {
    const [Queries, { client: queryClient }] = tanStack(fetch);
    const trpc = createTRPCReact();
    const props = { client: trpcClient(fetch), queryClient };
    const Provider = ({ children }) =>
      createElement(
        trpc.Provider,
        props,
        createElement(Queries, { client: queryClient }, children),
      );
    const useName = (skip, id) => {
      const result = trpc.name.useQuery(skip ? tanStack5.skipToken : id);
      return [result, result.refetch];
    };
    return [Provider, {}, useName];
  },

  "tRPC's queryOptions"(fetch) {
    const [Provider, props] = tanStack(fetch);
    const trpc = createTRPCOptionsProxy({ client: trpcClient(fetch), queryClient: props.client });
    const useName = (skip, id) => {
      const result = tanStack5.useQuery(trpc.name.queryOptions(skip ? tanStack5.skipToken : id));
      return [result, result.refetch];
    };
    return [Provider, props, useName];
  },

  useSuspenseQuery: withHook(tanStack, (fetch) => () => {
    const result = tanStack5.useSuspenseQuery({ queryKey: [], queryFn: fetcher(fetch) });
    return [result, result.refetch];
  }),

  useInfiniteQuery: withHook(tanStack, (fetch) => () => {
    const result = tanStack5.useInfiniteQuery({
      queryKey: [],
      queryFn: fetcher(fetch),
      initialPageParam: 1,
      getNextPageParam: () => 2,
      select: ({ pages }) => pages[0],
    });
    return [result, result.fetchNextPage];
  }),

  useMutation: withHook(tanStack, (fetch) => () => {
    const result = tanStack5.useMutation({ mutationFn: fetcher(fetch) });
    return [result, result.mutate];
  }),

  useSWRMutation: withHook(HOOKS.SWR, (fetch) => () => {
    const result = useSWRMutation(url, fetcher(fetch), { throwOnError: false });
    return [result, result.trigger];
  }),

  "RTK Query's mutation": (fetch) => {
    const api = createApi({
      baseQuery: fetchBaseQuery({ fetchFn: fetch }),
      endpoints: (build) => ({
        save: build.mutation({ query: () => url, transformResponse: ({ data }) => data }),
      }),
    });
    return [ApiProvider, { api, setupListeners: false }, () => api.useSaveMutation().toReversed()];
  },

  useSWRSubscription: withHook(HOOKS.SWR, (fetch) => (skip, _id, options) => {
    const key = skip ? null : url;
    const r = useSWRSubscription(key, (_, { next }) =>
      stream(fetch, ({ data }) => next(null, data), next),
    );
    return [options?.isCured ? { ...r, isLoading: key !== null } : r];
  }),

  useFragment: withHook(HOOKS.Apollo, () => (skip) => {
    useApollo(query, { skip, variables: { id: 1 } });
    return [useFragment({ fragment: FRAGMENT, from: 'ROOT_QUERY' })];
  }),

  skipToken: withHook(HOOKS.Apollo, () => (skip, id, options) => {
    const r = useApollo(query, skip ? skipToken : { variables: { id } });
    return [options?.isCured && skip ? { ...r, dataState: 'empty' } : r];
  }),

  useSubscription(fetch) {
    const forwardSubscription = () => ({
      subscribe: (sink) => ({
        unsubscribe: stream(fetch, (answer) => sink.next(answer), sink.error),
      }),
    });
    const exchanges = [urql.subscriptionExchange({ forwardSubscription })];
    const subscription = 'subscription ($id: Int) { name(id: $id) }';
    return [
      urql.Provider,
      { value: new urql.Client({ url, exchanges }) },
      (pause, id) => urql.useSubscription({ query: subscription, pause, variables: { id } }),
    ];
  },

  'better-auth'(fetch) {
    const client = createAuthClient({ baseURL: url, fetchOptions: { customFetchImpl: fetch } });
    const useName = () => {
      const r = client.useSession();
      return [r, r.refetch];
    };
    return [Fragment, {}, useName];
  },

  Convex() {
    // A socket that never opens.
    const webSocketConstructor = class {
      close() {}
    };
    const client = new ConvexReactClient(url, {
      webSocketConstructor,
      unsavedChangesWarning: false,
    });
    const useName = (isSkipped, id, options) => {
      const r = useQuery_experimental({ query: 'users:name', args: isSkipped ? 'skip' : { id } });
      return [options?.isCured ? { ...r, fetchStatus: isSkipped ? 'idle' : 'fetching' } : r];
    };
    return [ConvexProvider, { client }, useName];
  },

  Graphcache: (fetch) => [
    urql.Provider,
    {
      value: new urql.Client({
        url,
        fetch,
        exchanges: [cacheExchange({ schema }), urql.fetchExchange],
      }),
    },
    (_skip, id, options) => {
      const asked = options?.asksMore ? 'query ($id: Int) { name(id: $id) city }' : query;
      const [r] = urql.useQuery({ query: asked, variables: { id } });
      return [options?.isCured ? { ...r, fetching: r.fetching || r.stale } : r];
    },
  ],
};

export function withApollo3(apollo3) {
  const library = (fetch) => HOOKS.Apollo(fetch, apollo3);
  return {
    "Apollo 3's useSuspenseQuery": withHook(library, () => (skip, id) => [
      apollo3.useSuspenseQuery(query, { skip, variables: { id } }),
    ]),
    "Apollo 3's useFragment": withHook(library, () => (skip) => {
      apollo3.useQuery(query, { skip, variables: { id: 1 } });
      return [apollo3.useFragment({ fragment: FRAGMENT, from: 'ROOT_QUERY' })];
    }),
    "Apollo 3's client": withHook(library, () => (_skip, id, options) => {
      const client = apollo3.useApolloClient();
      const [result, setResult] = useState({ loading: true });
      useEffect(
        () => void client.query({ query, variables: { id }, ...options }).then(setResult),
        [client, id, options],
      );
      return [result];
    }),
    "Apollo 3's refetch": withHook(library, () => (_skip, id, options) => {
      const notifyOnNetworkStatusChange = options?.isCured;
      const r = apollo3.useQuery(query, { variables: { id: 1 }, notifyOnNetworkStatusChange });
      const { refetch } = r;
      useEffect(() => void (id !== 1 && refetch({ id })), [id, refetch]);
      return [r];
    }),
  };
}
