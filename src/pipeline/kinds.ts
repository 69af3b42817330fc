import type { Kind } from '../types/kinds.js';

/** The code for one kind. In each expression `$` stands for the field. */
export interface Row {
  /** True for anything but a success. It must not throw, and may use no name but `$`. */
  failed: string;
  value: string;
  error: string;
  /** For a field that is not good: whether it is only still loading. */
  loading?: string | undefined;
}

// A row also asks for its payload's key where another library's success passes the main test.
// prettier-ignore
export const KINDS: Record<Kind, Row> = {
  maybeNone: { failed: '$ == null', value: '$', error: '"missing"' },
  maybeError: { failed: '$?.ok !== true', value: '$.value', error: '$?.error' },
  settled: { failed: '$?.status !== "fulfilled"', value: '$.value', error: '$?.reason' },
  neverthrow: { failed: 'typeof $?.isOk !== "function" || $.isOk() !== true || !("value" in $)', value: '$.value', error: '$?.error' },
  effectResult: { failed: '$?._tag !== "Success" || !("success" in $)', value: '$.success', error: '$?.failure' },
  effectExit: { failed: '$?._tag !== "Success" || !("value" in $)', value: '$.value', error: '$?.cause' },
  either: { failed: '$?._tag !== "Right"', value: '$.right', error: '$?.left' },
  option: { failed: '$?._tag !== "Some"', value: '$.value', error: '"missing"' },
  trueMyth: { failed: '$?.isOk !== true', value: '$.value', error: '$?.error' },
  zod: { failed: '$?.success !== true || !("data" in $)', value: '$.data', error: '$?.error' },
  // With no tag to go by, `value` must be an own key: true-myth's failures inherit one.
  standardSchema: { failed: '$ == null || !{}.hasOwnProperty.call($, "value") || $.issues != null || "error" in $', value: '$.value', error: '$?.issues' },
  query: { failed: '$?.status !== "success"', value: '$.data', error: '$?.status === "error" ? $.error : "pending"', loading: '$?.status !== "error"' },
  maybeEmpty: { failed: '$ == null || $ === ""', value: '$', error: '"missing"' },
  dataError: { failed: '$ == null || typeof $ !== "object" || !("data" in $) || $.error != null || $.response?.ok === false', value: '$.data', error: '$?.error ?? $?.response' },
  swr: { failed: '$?.data === void 0 || $.error != null', value: '$.data', error: '$?.error ?? "pending"', loading: '$?.error == null' },
};

export function isKind(name: string): name is Kind {
  return Object.hasOwn(KINDS, name);
}
