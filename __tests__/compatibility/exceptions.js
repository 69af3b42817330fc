// Programs that compiled on a release and do not now. Each pattern matches ids: `call kind shape use`.

/** Wrong programs, which are now rightly refused. */
const WRONG = [
  {
    ids: /^exact \w+ (?:dictionary|generic-dictionary|extends-dictionary|extends-unknowns) /,
    count: 46,
    reason:
      'The spec lists `a`, which a dictionary may lack. Before 0.4.0, `satisfies` did not check it.',
  },
  {
    ids: /^with-spec(?:-async)? \w+ (?:dictionary|generic-dictionary|extends-dictionary|extends-unknowns) /,
    count: 88,
    reason: 'The same mistake. The build also refused a second type argument before 1.0.0.',
  },
  {
    ids: /^inferred-async settled numeric-keys error-is-wrapper$/,
    count: 1,
    reason: '`error` holds the settled results, and not the promises that were passed.',
  },
  {
    ids: /^gather\S* \w+ keyed-partial value-index-number$/,
    count: 4,
    reason: 'A key of a `Partial` may be absent, so its value may be `undefined`.',
  },
  {
    ids: /^inferred-async settled extends-dictionary value-key$/,
    count: 1,
    reason: 'The dictionary may lack `a`, whose value is then `undefined`.',
  },
];

/** Right programs that an older release took and 0.5.0 did not. No fix was found that keeps those of 0.5.0. */
const OLD_LOSSES = [
  {
    ids: /^inferred\S* \w+ (?:extends-\w+|generic-spread) value-(?:index|write|for-in-fields)$/,
    count: 18,
    reason:
      "`keyof T` cannot index a converter's `value`, which TypeScript reads through the constraint " +
      'of `T`. That reading is what lets the function use a listed field by name.',
  },
  {
    ids: /^gather\S* \w+ (?:extends-\w+|generic-(?:readonly|spread)|mapped-object) errors-index-typed$/,
    count: 10,
    reason: '`keyof T` cannot index `errors`, for the same reason.',
  },
  {
    ids: /^gather\S* \w+ (?:keyed-subset|generic-(?:partial|pick|omit)) (?:field-(?:key|index)|errors-at-field)$/,
    count: 21,
    reason:
      '`field` of generic fields is a string, and not their key type. The caller gets the exact ' +
      'names, in which a numeric key is the string that it is at run time.',
  },
  {
    ids: /^gather \w+ array-or-record error-typed$/,
    count: 2,
    reason:
      'Where generic fields are a union, `error` stays unresolved. Resolving it ' +
      "by the constraint would lose the caller's own keys.",
  },
];

module.exports = { EXCEPTIONS: [...WRONG, ...OLD_LOSSES] };
