import type { Kind } from '../types/kinds.js';

/** The code for one kind. In each expression `$` stands for the field, and is the only name. */
export interface Row {
  /** True for anything but a success. It must not throw. */
  notGood: string;
  value: string;
  error: string;
  /** For a query that is not good: whether it has failed. Only then is `error` read. */
  failed?: string;
  /** For a query that is neither good nor failed: whether it is idle. If not, it is loading. */
  idle?: string;
}

const PLAIN_VALUES = {
  maybeNone: {
    notGood: '$ == null',
    value: '$',
    error: '"missing"',
  },
  maybeEmpty: {
    notGood: '$ == null || $ === ""',
    value: '$',
    error: '"missing"',
  },
};

// A row also asks for its payload's key where another library's success has the same tag.
const RESULTS = {
  maybeError: {
    notGood: '$?.ok !== true',
    value: '$.value',
    error: '$?.error',
  },
  settled: {
    notGood: '$?.status !== "fulfilled"',
    value: '$.value',
    error: '$?.reason',
  },
  neverthrow: {
    notGood: 'typeof $?.isOk !== "function" || $.isOk() !== true || !("value" in $)',
    value: '$.value',
    error: '$?.error',
  },
  effectResult: {
    notGood: '$?._tag !== "Success" || !("success" in $)',
    value: '$.success',
    error: '$?.failure',
  },
  effectExit: {
    notGood: '$?._tag !== "Success" || !("value" in $)',
    value: '$.value',
    error: '$?.cause',
  },
  either: {
    notGood: '$?._tag !== "Right"',
    value: '$.right',
    error: '$?.left',
  },
  option: {
    notGood: '$?._tag !== "Some"',
    value: '$.value',
    error: '"missing"',
  },
  trueMyth: {
    notGood: '$?.isOk !== true',
    value: '$.value',
    error: '$?.error',
  },
};

const VALIDATORS_AND_CLIENTS = {
  zod: {
    notGood: '$?.success !== true || !("data" in $)',
    value: '$.data',
    error: '$?.error',
  },
  standardSchema: {
    // With no tag to go by, `value` must be an own key: true-myth's failures inherit one.
    notGood: anyOf(
      '$ == null || !{}.hasOwnProperty.call($, "value")',
      '$.issues != null || "error" in $',
    ),
    value: '$.value',
    error: '$?.issues',
  },
  dataError: {
    notGood: anyOf(
      '$ == null || typeof $ !== "object"',
      // Without `data`, only Supabase's bare `{ error: null }` is good. neverthrow's `err(null)` has `isOk`.
      '("data" in $ ? $.error != null : "isOk" in $ || {}.constructor.keys($).length !== 1 || $.error !== null)',
      // openapi-fetch gives no `error` for a failure that has no body.
      '$.response?.ok === false',
    ),
    value: '$.data',
    error: '$?.error ?? $?.response',
  },
};

const QUERIES = {
  query: {
    notGood: '$?.status !== "success"',
    value: '$.data',
    error: '$.error',
    failed: '$?.status === "error"',
    idle: '$?.fetchStatus === "idle"',
  },
  swr: {
    // better-auth's `data` is `null` while it loads.
    notGood: '$?.data === void 0 || $.error != null || $.isPending === true',
    value: '$.data',
    error: '$.error',
    failed: '$?.error != null',
    // `loading` is Apollo's sign and `fetching` is urql's, since this kind accepts them too.
    idle: '($?.isLoading ?? $?.loading ?? $?.fetching) === false',
  },
  rtkQuery: {
    // `data` outlives a change of argument and a skip. `currentData` does not.
    notGood: '$?.currentData === void 0 || $.error != null',
    value: '$.currentData',
    error: '$.error',
    // `error` stays while the request is tried again.
    failed: '$?.error != null && $.isFetching !== true',
    idle: '$?.isFetching === false',
  },
  apollo: {
    notGood: '$?.dataState !== "complete" || $.error != null',
    value: '$.data',
    error: '$.error',
    failed: '$?.error != null',
    // The hooks for Suspense have no `loading`. 7 is `NetworkStatus.ready`.
    idle: '$?.loading === false || $?.networkStatus === 7',
  },
  urql: {
    // `data` and `error` outlive a change of variables. `hasNext` means that a part is deferred.
    notGood: '$?.fetching !== false || $.data == null || $.error != null || $.hasNext === true',
    value: '$.data',
    error: '$.error',
    failed: '$?.fetching === false && $.error != null',
    idle: '$?.fetching === false && $.hasNext !== true',
  },
  vueQuery: {
    // Nuxt calls an answer with no body a success.
    notGood: '$?.status?.value !== "success" || $.data?.value === void 0',
    value: '$.data.value',
    error: '$.error?.value',
    failed: '$?.status?.value === "error"',
    // Only Vue Query has `fetchStatus`. Nuxt is at work only while its `status` is pending.
    idle: '$?.fetchStatus?.value === "idle" || ($?.status?.value ?? "pending") !== "pending"',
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

function anyOf(...conditions: string[]): string {
  return conditions.join(' || ');
}
