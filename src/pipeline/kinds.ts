import type { Kind } from '../types/from-spec/kinds.js';
// With no extension, so that Jest can load this file from source.
import { all, any, not, type Condition } from './condition';

/** The code for one kind. In each expression `$` stands for the field. Any other name must be in `GLOBALS`. */
export interface Row {
  /** True for a success alone. It must not throw. */
  good: Condition;
  value: string;
  error: string;
  /** For a query that is not good: whether it has failed. Only then is `error` read. */
  failed?: Condition;
  /**
   * For a query that is neither good nor failed: whether it is idle. If not, it is loading.
   * An absent query is idle. Only `gathered` has no such test, since its result does not record
   * the difference: `gather` then takes it for idle, and `sift` for loading unless it is absent.
   */
  idle?: Condition;
}

/** Each group is checked where it is written, since a spread lets a misspelt key through. */
type Group = Partial<Record<Kind, Row>>;

const PLAIN_VALUES = {
  maybeNone: {
    good: '$ != null',
    value: '$',
    error: '"missing"',
  },
  maybeEmpty: {
    good: all('$ != null', '$ !== ""'),
    value: '$',
    error: '"missing"',
  },
} satisfies Group;

// A row also asks for its payload's key where another library's success has the same tag.
const RESULTS = {
  maybeError: {
    good: '$?.ok === true',
    value: '$.value',
    error: '$?.error',
  },
  settled: {
    good: '$?.status === "fulfilled"',
    value: '$.value',
    error: '$?.reason',
  },
  neverthrow: {
    good: all('typeof $?.isOk === "function"', '$.isOk() === true', '"value" in $'),
    value: '$.value',
    error: '$?.error',
  },
  effectResult: {
    good: all('$?._tag === "Success"', '"success" in $'),
    value: '$.success',
    error: '$?.failure',
  },
  effectExit: {
    good: all('$?._tag === "Success"', '"value" in $'),
    value: '$.value',
    error: '$?.cause',
  },
  either: {
    good: '$?._tag === "Right"',
    value: '$.right',
    error: '$?.left',
  },
  option: {
    good: '$?._tag === "Some"',
    value: '$.value',
    error: '"missing"',
  },
  trueMyth: {
    good: '$?.isOk === true',
    value: '$.value',
    error: '$?.error',
  },
} satisfies Group;

const VALIDATORS_AND_CLIENTS = {
  zod: {
    good: all('$?.success === true', '"data" in $'),
    value: '$.data',
    error: '$?.error',
  },
  standardSchema: {
    // With no tag to go by, `value` must be an own key: true-myth's failures inherit one.
    good: all(
      '$ != null',
      '{}.hasOwnProperty.call($, "value")',
      '$.issues == null',
      not('"error" in $'),
    ),
    value: '$.value',
    error: '$?.issues',
  },
  dataError: {
    good: all(
      '$ != null',
      'typeof $ === "object"',
      // Without `data`, only Supabase's bare `{ error: null }` is good. neverthrow's `err(null)` has `isOk`.
      any(
        '"data" in $',
        all(not('"isOk" in $'), 'Object.keys($).length === 1', '$.error === null'),
      ),
      '$.error == null',
      // openapi-fetch gives no `error` for a failure that has no body.
      '$.response?.ok !== false',
    ),
    value: '$.data',
    error: '$?.error ?? $?.response',
  },
} satisfies Group;

/** For a query with data and an error: whether the error comes of a refetch, so that the data still holds. */
const FAILED_REFETCH = all(
  // If no fetch has failed, TanStack's `select` has thrown, and `data` may be another key's.
  '$.errorUpdateCount !== 0',
  // The data of an SWR mutation answers an earlier trigger.
  '$.isMutating == null',
  // better-auth, which has `isPending` and no `status`, says `null` for no data.
  any('$.data !== null', '$.isPending == null', '$.status != null'),
);

const ABSENT = '$ == null';
/** A mutation of TanStack Query has this `status` until it is called. */
const NOT_STARTED = any(ABSENT, '$.status === "idle"');

// TanStack Query renders when a property that was ever read changes, and `fetchStatus` changes with
// each refetch. `isInitialLoading` does not, and means the same in versions 4 and 5.
const QUERIES = {
  query: {
    good: '$?.status === "success"',
    value: '$.data',
    error: '$.error',
    failed: '$?.status === "error"',
    idle: any(
      NOT_STARTED,
      all(not('($.isInitialLoading ?? $.fetchStatus !== "idle")'), '$.isPaused !== true'),
    ),
  },
  queryData: {
    good: all(
      // better-auth's `data` is `null` while it loads. TanStack's `select` may find nothing.
      '$?.isPending !== true',
      any('$?.data !== void 0', '$?.status === "success"'),
      // A hook renders when a property that was read changes, so `error` is read last. `errorUpdatedAt`
      // is no substitute: in most of TanStack 5, it changes with each render after `select` has thrown.
      any(FAILED_REFETCH, '$.error == null'),
    ),
    value: '$.data',
    error: '$.error',
    failed: all(
      '$?.isPending !== true',
      // TanStack Query 4 keeps the old error for the first render of a retry.
      '$?.status !== "loading"',
      any('$?.error != null', '$?.status === "error"'),
    ),
    idle: any(
      NOT_STARTED,
      all(
        not('($.isInitialLoading ?? $.isLoading ?? $.isMutating ?? $.fetchStatus !== "idle")'),
        '$.isPaused !== true',
      ),
    ),
  },
  swr: {
    // better-auth's `data` is `null` while it loads.
    good: all('$?.data !== void 0', '$.error == null', '$.isPending !== true'),
    value: '$.data',
    error: '$.error',
    failed: '$?.error != null',
    // These are the keys of useSWR, useSWRMutation, Apollo and urql, all of which this kind accepts.
    idle: any(NOT_STARTED, '($.isLoading ?? $.isMutating ?? $.loading ?? $.fetching) === false'),
  },
  rtkQuery: {
    // `data` outlives a change of argument and a skip. `currentData` does not.
    good: all('$?.currentData !== void 0', '$.error == null'),
    value: '$.currentData',
    error: '$.error',
    // `error` stays while the request is tried again.
    failed: all('$?.error != null', '$.isFetching !== true'),
    idle: any(ABSENT, '$.isFetching === false'),
  },
  apollo: {
    good: all('$?.dataState === "complete"', '$.error == null'),
    value: '$.data',
    error: '$.error',
    failed: '$?.error != null',
    // The hooks for Suspense have no `loading`: 7 is `NetworkStatus.ready`. `useFragment` never loads.
    idle: any(ABSENT, '$.loading === false', '$.networkStatus === 7', '$.complete === false'),
  },
  urql: {
    // `data` and `error` outlive a change of variables.
    good: all(
      '$?.fetching === false',
      '$.data != null',
      '$.error == null',
      // `hasNext` means that a part is deferred, or else that a subscription is open.
      any('$.hasNext !== true', '$.operation?.kind === "subscription"'),
    ),
    value: '$.data',
    error: '$.error',
    failed: all('$?.fetching === false', '$.error != null'),
    idle: any(ABSENT, all('$.fetching === false', '$.hasNext !== true')),
  },
  vueQuery: {
    good: all(
      '$?.status?.value === "success"',
      // Nuxt calls an answer with no body a success. It has none of these three keys.
      any('$.data?.value !== void 0', '($.fetchStatus ?? $.asyncStatus ?? $.mutate) != null'),
    ),
    value: '$.data?.value',
    error: '$.error?.value',
    failed: '$?.status?.value === "error"',
    // The second test is for Vue Query and Pinia Colada. Nuxt loads only while its `status` is pending.
    idle: any(
      ABSENT,
      '($.fetchStatus ?? $.asyncStatus)?.value === "idle"',
      '($.status?.value ?? "pending") !== "pending"',
    ),
  },
  gathered: {
    good: '$?.ok === true',
    value: '$.value',
    error: '$.error',
    // `pending` alone does not tell, since one field may load while another has failed.
    failed: all('$?.ok === false', any('$.pending !== true', '$.error !== "pending"')),
  },
} satisfies Group;

export const KINDS: Record<Kind, Row> = {
  ...PLAIN_VALUES,
  ...RESULTS,
  ...VALIDATORS_AND_CLIENTS,
  ...QUERIES,
};

export function isKind(name: string): name is Kind {
  return Object.hasOwn(KINDS, name);
}
