const { KINDS } = require('../../src/pipeline/kinds');
const { loadBundled } = require('../support/bundled');
const { EVERY_WAY, build } = require('../support/forms');

const { LIBRARIES, OTHER_FAILURES, observe, oxide, z } = loadBundled('results.mjs');

// Hooks need a component, so `states.test.js` has them.
const RESULT_KINDS = Object.keys(KINDS).filter(
  (kind) =>
    !['maybeNone', 'maybeEmpty'].includes(kind) && (kind === 'query' || !KINDS[kind].failed),
);
const VALUES = [1, 0, '', false, true, NaN, null, undefined, new Error('a value')];
const NON_RESULTS = [
  null,
  undefined,
  0,
  1,
  true,
  'ok',
  1n,
  Symbol(),
  {},
  [],
  () => {},
  Promise.resolve({ ok: true }),
  Object.create(null),
  { ok: 1, isOk: 1, success: 1, data: 1 },
];

const library = (kind) => LIBRARIES.find((row) => row.kind === kind);
const forKind = (kind, way = EVERY_WAY[0]) => build(way, { field: kind });

test('every kind has a library', () => {
  expect(new Set(LIBRARIES.map(({ kind }) => kind))).toEqual(new Set(RESULT_KINDS));
});

describe.each(LIBRARIES)('$kind from $name', ({ kind, good, bad, error = (e) => e }) => {
  test.each(EVERY_WAY)('$form form, $route', async (way) => {
    const { convert, partition, loadAsync } = forKind(kind, way);

    for (const value of VALUES) {
      const wrapper = { field: await good(value) };
      expect(convert(wrapper)).toEqual({ ok: true, value: { field: value } });
      expect(partition(wrapper)).toStrictEqual({ values: { field: value }, errors: {} });
      const field = Promise.resolve(kind === 'settled' ? value : wrapper.field);
      expect(await loadAsync({ field })).toEqual({ ok: true, value: { field: value } });
    }

    for (const reason of ['down', undefined]) {
      const wrapper = { field: await bad(reason) };
      expect(convert(wrapper).error).toBe(wrapper);
      const { values, errors } = partition(wrapper);
      expect([Object.keys(values), Object.keys(errors)]).toEqual([[], ['field']]);
      if (reason) expect(errors.field).toEqual(error(reason));
    }
  });
});

test.each(RESULT_KINDS)(
  "%s takes no library's failure and no non-result for a success",
  async (kind) => {
    const { convert, partition } = forKind(kind);
    const failures = await Promise.all(
      LIBRARIES.flatMap(({ bad }) => [bad('down'), bad(undefined), bad(null)]),
    );
    // `dataError` has no tag, so any `data` with no error beside it is its success.
    const isUntagged = (field) =>
      kind === 'dataError' && 'data' in Object(field) && field.error == null;
    for (const field of [...failures, ...OTHER_FAILURES, ...NON_RESULTS].filter(
      (x) => !isUntagged(x),
    )) {
      expect(convert({ field }).ok).toBe(false);
      expect(Object.keys(partition({ field }).errors)).toEqual(['field']);
    }
  },
);

test.each(RESULT_KINDS)(
  "%s never reads the wrong value out of another kind's success",
  async (kind) => {
    const { convert } = forKind(kind);
    for (const { good } of [...LIBRARIES, { good: oxide.Ok }]) {
      const result = convert({ field: await good(true) });
      expect(result.ok ? result.value.field : true).toBe(true);
    }
  },
);

describe('traps', () => {
  test("Effect's Result and Exit do not pass for each other", () => {
    expect(forKind('effectResult').convert({ field: library('effectExit').good(1) }).ok).toBe(
      false,
    );
    expect(forKind('effectExit').convert({ field: library('effectResult').good(1) }).ok).toBe(
      false,
    );
  });

  test('an uncalled method is no success', () => {
    expect(forKind('trueMyth').convert({ field: library('neverthrow').bad(1) }).ok).toBe(false);
    expect(typeof oxide.Err(1).ok).toBe('function');
    expect(forKind('maybeError').convert({ field: oxide.Err(1) }).ok).toBe(false);
  });

  test("true-myth's getters are read on the right variant only", () => {
    const { good, bad } = library('trueMyth');
    expect(() => good(1).error).toThrow();
    expect(() => bad(2).value).toThrow();
    const { partition } = build(EVERY_WAY[0], { a: 'trueMyth', b: 'trueMyth' });
    expect(partition({ a: good(1), b: bad(2) })).toEqual({ values: { a: 1 }, errors: { b: 2 } });
  });

  test("valibot's failure still has a value", () => {
    const field = library('standardSchema').bad();
    expect(field.value).toBe(1);
    expect(forKind('standardSchema').convert({ field }).ok).toBe(false);
  });

  test("a Standard Schema's promise is good only once awaited", async () => {
    const { convert, loadAsync } = forKind('standardSchema');
    const schema = z.string().refine(async () => true);
    const field = schema['~standard'].validate('a');
    expect(convert({ field }).ok).toBe(false);
    expect(await loadAsync({ field })).toEqual({ ok: true, value: { field: 'a' } });
  });

  test('a failed refetch fails although it has stale data', async () => {
    const field = await observe({
      initialData: 'stale',
      queryFn: () => Promise.reject('down'),
    }).refetch();
    expect(field.data).toBe('stale');
    expect(forKind('query').partition({ field })).toEqual({
      values: {},
      errors: { field: 'down' },
    });
  });

  test('a query is pending until it has data, and placeholder data counts', () => {
    const { partition } = forKind('query');
    const state = (options) => ({
      field: observe({ queryFn: () => 1, ...options }).getCurrentResult(),
    });
    expect(partition(state({})).errors).toEqual({ field: 'pending' });
    expect(partition(state({ placeholderData: 'soon' })).values).toEqual({ field: 'soon' });
  });
});
