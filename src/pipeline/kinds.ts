import type { Kind } from '../types/kinds.js';
// With no extension, so that Jest can load this file from source.
import { all, any, not, type Condition } from './condition';

/** The code for one kind. In each expression `$` stands for the field. `Object` is the only other name. */
export interface Row {
  /** True for a success alone. It must not throw. */
  good: Condition;
  value: string;
  error: string;
  /** For a query that is not good: whether it has failed. Only then is `error` read. */
  failed?: Condition;
  /** For a query that is neither good nor failed: whether it is idle. If not, it is loading. */
  idle?: Condition;
}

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
};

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
};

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
};

// TanStack Query renders when a property that was ever read changes, and `fetchStatus` changes with
// each refetch. `isInitialLoading` does not, and means the same in versions 4 and 5.
const QUERIES = {
  query: {
    good: '$?.status === "success"',
    value: '$.data',
    error: '$.error',
    failed: '$?.status === "error"',
    idle: not(any('($?.isInitialLoading ?? $?.fetchStatus !== "idle")', '$.isPaused === true')),
  },
  swr: {
    // better-auth's `data` is `null` while it loads.
    good: all('$?.data !== void 0', '$.error == null', '$.isPending !== true'),
    value: '$.data',
    error: '$.error',
    failed: '$?.error != null',
    // `loading` is Apollo's sign and `fetching` is urql's, since this kind accepts them too.
    idle: '($?.isLoading ?? $?.loading ?? $?.fetching) === false',
  },
  rtkQuery: {
    // `data` outlives a change of argument and a skip. `currentData` does not.
    good: all('$?.currentData !== void 0', '$.error == null'),
    value: '$.currentData',
    error: '$.error',
    // `error` stays while the request is tried again.
    failed: all('$?.error != null', '$.isFetching !== true'),
    idle: '$?.isFetching === false',
  },
  apollo: {
    good: all('$?.dataState === "complete"', '$.error == null'),
    value: '$.data',
    error: '$.error',
    failed: '$?.error != null',
    // The hooks for Suspense have no `loading`. 7 is `NetworkStatus.ready`.
    idle: any('$?.loading === false', '$?.networkStatus === 7'),
  },
  urql: {
    // `data` and `error` outlive a change of variables. `hasNext` means that a part is deferred.
    good: all('$?.fetching === false', '$.data != null', '$.error == null', '$.hasNext !== true'),
    value: '$.data',
    error: '$.error',
    failed: all('$?.fetching === false', '$.error != null'),
    idle: all('$?.fetching === false', '$.hasNext !== true'),
  },
  vueQuery: {
    // Nuxt calls an answer with no body a success.
    good: all('$?.status?.value === "success"', '$.data?.value !== void 0'),
    value: '$.data.value',
    error: '$.error?.value',
    failed: '$?.status?.value === "error"',
    // Only Vue Query has `fetchStatus`. Nuxt is at work only while its `status` is pending.
    idle: any('$?.fetchStatus?.value === "idle"', '($?.status?.value ?? "pending") !== "pending"'),
  },
};

export const KINDS: Record<Kind, Row> = {
  ...PLAIN_VALUES,
  ...RESULTS,
  ...VALIDATORS_AND_CLIENTS,
  ...QUERIES,
};

export function isKind(name: string): name is Kind {
  return Object.hasOwn(KINDS, name);
}
