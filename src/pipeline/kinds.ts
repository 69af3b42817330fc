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
    good: all('$ != null', '$ !== ""', '!Number.isNaN($)'),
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

/** For the kinds with no tag: none of the usual ways to report a failure. `$` must not be absent. */
const NO_FAILURE = all(
  '$.error == null',
  // GraphQL has `errors`.
  'Object.keys($.errors ?? 0).length === 0',
  // openapi-fetch gives no `error` for a failure that has no body.
  '![$.ok, $.success, $.response?.ok].includes(false)',
  String.raw`!/^(?:error|fail|[45]\d\d\b)/.test($.status)`,
);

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
      NO_FAILURE,
      // A query does not belong here, but must not pass while it loads.
      '![$.isPending, $.isFetching, $.isLoading, $.loading, $.fetching, $.isMutating, $.isUninitialized].includes(true)',
    ),
    value: '$.data',
    // openapi-fetch may give the empty text of a body as its `error`.
    error:
      '($?.error === "" ? $.response ?? "" : $?.error) ?? ' +
      '(Object.keys($?.errors ?? 0).length > 0 ? $.errors : $?.response) ?? ' +
      '(($?.ok ?? $?.success ?? $?.status) == null ? void 0 : $)',
  },
} satisfies Group;

/** For the kinds of query with no tag: whether `data` answers the current arguments. */
const HAS_ANSWER = all(
  '$ != null',
  // While they load, better-auth has `null`, and an SWR mutation and urql have the last answer.
  '![$.isPending, $.isMutating, $.fetching].includes(true)',
  // Apollo's `useFragment` has what there is of the data.
  '$.complete !== false',
  any(
    // The `data` of RTK Query outlives a change of argument and a skip.
    all('$.data !== void 0', any('$.currentData !== void 0', not('"currentData" in $'))),
    // A success may have no data.
    '$.status === "success"',
    all('$.status === "fulfilled"', '$.isSuccess === true'),
  ),
);

/** The same kinds: whether a failure is reported, and is not left over from an earlier request. */
const HAS_FAILED = all(
  '$ != null',
  '![$.isPending, $.isMutating].includes(true)',
  // TanStack Query 4 keeps the old error for the first render of a retry.
  '$.status !== "loading"',
  any('$.fetching !== true', '$.operation?.kind !== "query"'),
  not(NO_FAILURE),
);

/** The queries that are known to keep valid data beside the error of a refetch. */
const KEEPS_DATA = any(
  // SWR's query, but not its mutation or its subscription. Reading a key there would cost renders.
  '"isValidating" in $',
  // Pinia Colada's query.
  all('"asyncStatus" in $', '"refetch" in $'),
  // better-auth says `null` for no data.
  all('"isRefetching" in $', not('"status" in $'), '$.data !== null'),
);

/**
 * TanStack Query also has an error beside data, which may be another key's, if `select` has thrown.
 * A failed fetch is the `failureReason` until the next fetch starts. `errorUpdatedAt` is no help:
 * in most of version 5, it changes with each render after `select` has thrown.
 */
const FAILED_REFETCH = all(
  '$.errorUpdateCount > 0',
  any('$.failureReason === $.error', '$.fetchStatus !== "idle"'),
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
    // A hook renders when a property that was read changes, so the order of these tests matters.
    good: all(HAS_ANSWER, any(KEEPS_DATA, NO_FAILURE, FAILED_REFETCH)),
    value: '$.data',
    error: '$.error ?? $.errors',
    failed: HAS_FAILED,
    idle: any(
      NOT_STARTED,
      all(
        not('($.isInitialLoading ?? $.isLoading ?? $.isMutating ?? $.fetchStatus !== "idle")'),
        '$.isPaused !== true',
      ),
    ),
  },
  swr: {
    good: all(HAS_ANSWER, NO_FAILURE),
    value: '$.data',
    error: '$.error ?? $.errors',
    failed: HAS_FAILED,
    idle: any(
      NOT_STARTED,
      '$.complete === false',
      // Apollo's hooks for Suspense have no `loading`: 7 is `NetworkStatus.ready`.
      '$.networkStatus === 7',
      all(
        '($.isLoading ?? $.isMutating ?? $.loading ?? $.fetching) === false',
        '$.isFetching !== true',
      ),
    ),
  },
  rtkQuery: {
    // `data` outlives a change of argument and a skip. `currentData` does not, but a mutation has none.
    good: all(
      any(
        '$?.currentData !== void 0',
        '$?.fulfilledTimeStamp != null',
        all('$?.status === "fulfilled"', '$.isSuccess === true'),
      ),
      '$.error == null',
    ),
    value: '"currentData" in $ ? $.currentData : $.data',
    error: '$.error',
    // `error` stays while the request is tried again.
    failed: all('$?.error != null', '$.isFetching !== true'),
    idle: any(ABSENT, '($.isFetching ?? $.isLoading) === false'),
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
    // A subscription that has ended is `fetching` again.
    failed: all(
      '$?.error != null',
      any('$.fetching === false', all('$.hasNext === false', '$.operation?.kind !== "query"')),
    ),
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
