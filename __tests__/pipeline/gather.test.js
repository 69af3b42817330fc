const { spawnSync } = require('node:child_process');
const { FILE, IMPORT, compile, load, routes, runOnRuntimes } = require('../support/routes');

const PROGRAM = `
  export const loop = (fields) => errPerField.gather('maybeNone', fields);
  export const spec = (fields) => errPerField.gather({ a: 'maybeNone' }, fields);
  export const indexes = (fields) => errPerField.gather({ 0: 'maybeNone' }, fields);
  export const queries = (a, b) => errPerField.gather('query', { a, b });
  export const ordered = (b, n) => errPerField.gather('maybeNone', { b, 1: n });
  export const getter = (get) => errPerField.gather('maybeNone', { get a() { return get() } }, { a: 'spare' });
  export const paged = (fields) => errPerField.gather('maybeEmpty', fields, { page: '1', ['__proto__']: 0 });
  export const pagedAsync = (fields) => errPerField.gatherAsync('maybeEmpty', fields, { page: '1' });
  export const spread = (isAdmin) => errPerField.gather('maybeNone', { ...(isAdmin && { log: 1 }) }, { log: 0 });
  export const loopAsync = (fields) => errPerField.gatherAsync('dataError', fields);
  export const specAsync = (fields) => errPerField.gatherAsync({ a: 'settled', b: 'dataError' }, fields);
  export const literalAsync = ({ a, b }) => errPerField.gatherAsync('dataError', { a, b });`;

const WAYS = [
  ...Object.keys(routes).map((route) => [route, load(PROGRAM, route)]),
  ...runOnRuntimes(IMPORT + PROGRAM),
];

// oxlint-disable unicorn/no-thenable
class Builder {
  then() {}
}
class Collection {
  *[Symbol.iterator]() {}
}
const NOT_RECORDS = [
  Promise.resolve({}),
  new Builder(),
  new Map(),
  new Set(),
  new WeakMap(),
  new FormData(),
  new URLSearchParams(),
  new Headers(),
  new Collection(),
  { *[Symbol.iterator]() {} },
  new URL('http://localhost'),
  new Error('down'),
  new Date(),
  new Uint8Array(),
  [].values(),
  () => {},
  'text',
  1,
  null,
  undefined,
];

describe.each(WAYS)('%s', (_, calls) => {
  test('what is no record and no array throws', async () => {
    const refusal = expect.objectContaining({
      name: 'TypeError',
      message: expect.stringContaining('takes a record'),
    });
    for (const fields of NOT_RECORDS) {
      for (const call of [calls.loop, calls.spec, calls.indexes])
        expect(() => call(fields)).toThrow(refusal);
      for (const call of [calls.loopAsync, calls.specAsync])
        await expect(call(fields)).rejects.toEqual(refusal);
    }
    expect(() => calls.spec([1])).toThrow(refusal);
  });

  test('under one kind, the fields are the own enumerable string keys', () => {
    const fields = Object.create(null, { hidden: { value: null } });
    Object.assign(fields, { then: Array, [Symbol('s')]: null });
    const { ok, value } = calls.loop(fields);
    expect([ok, Object.getOwnPropertyNames(value)]).toEqual([true, ['then']]);
    expect(calls.loop(Object.assign(Object.create(null), { a: 1 })).value).toStrictEqual({ a: 1 });
    expect(calls.loop(process.env).value.PATH).toBe(process.env.PATH);
  });

  test('a symbol key is no field, and a spread keeps it as it is', () => {
    const fields = { a: 1, [Symbol.for('tag')]: null };
    expect(calls.loop(fields)).toStrictEqual({ ok: true, value: fields, errors: {} });
  });

  test.each([127, 128])('a record of %i fields', (length) => {
    const fields = Object.fromEntries(Array.from({ length }, (_item, n) => [`f${n}`, n || null]));
    expect(calls.loop(fields)).toMatchObject({ field: 'f0', errors: { f0: 'missing' } });
    expect(Object.entries(calls.loop(fields).value)).toEqual(
      Object.entries({ ...fields, f0: undefined }),
    );
  });

  test('under one kind, an absent field takes its fallback and has no error', async () => {
    const { ok, value, errors } = calls.paged({ q: 'tea' });
    expect([ok, errors]).toEqual([true, {}]);
    expect(Object.entries(value)).toEqual([
      ['q', 'tea'],
      ['page', '1'],
      ['__proto__', 0],
    ]);
    expect(calls.paged({ page: '2' }).value.page).toBe('2');
    expect((await calls.pagedAsync({})).value).toEqual({ page: '1' });
    expect([calls.spread(true).value, calls.spread(false).value]).toEqual([{ log: 1 }, { log: 0 }]);
  });

  test('a hole is an item, and the errors have holes', () => {
    const { value, errors } = calls.loop(Object.assign([], { 0: 1, 2: 3 }));
    expect([value, Object.entries(errors)]).toStrictEqual([[1, undefined, 3], [['1', 'missing']]]);
  });

  test('a getter in a literal runs once', () => {
    const get = jest.fn(() => null);
    expect(calls.getter(get).value).toStrictEqual({ a: 'spare' });
    expect(get).toHaveBeenCalledTimes(1);
  });

  test('an index comes first, as in Object.keys', () => {
    expect(calls.ordered(null, null).field).toBe('1');
  });

  test('a failure comes before an earlier field that is loading', () => {
    const result = calls.queries({ status: 'pending' }, { status: 'error', error: 'down' });
    expect(result).toMatchObject({ pending: true, field: 'b', error: 'down' });
  });

  test("an error that is the text 'pending' is no loading field", () => {
    const good = { status: 'success', data: 1 };
    expect(calls.queries(good, { status: 'error', error: 'pending' })).toMatchObject({
      pending: false,
      field: 'b',
    });
  });

  test('each then is called once, and all before any has answered', async () => {
    for (const call of [calls.loopAsync, calls.specAsync, calls.literalAsync]) {
      const answers = [];
      const builder = () => ({ then: (resolve) => answers.push(resolve) });
      const result = call({ a: builder(), b: builder() });
      await new Promise(setImmediate);
      expect(answers).toHaveLength(2);
      for (const resolve of answers) resolve({ data: 1 });
      expect((await result).value.b).toBe(1);
      expect(answers).toHaveLength(2);
    }
  });

  test('gatherAsync takes the fields as they were at the call, and runs a getter once', async () => {
    const get = jest.fn(async () => 1);
    const id = new Promise(() => {});
    const fields = Object.defineProperty({ id, b: { data: 2 } }, 'a', { get, enumerable: true });
    const result = calls.specAsync(fields);
    fields.id = 0;
    expect((await result).value).toStrictEqual({ id, a: 1, b: 2 });
    expect(get).toHaveBeenCalledTimes(1);
  });

  test('the order in which promises settle changes nothing', async () => {
    const after = (ms, error) => new Promise((resolve) => setTimeout(resolve, ms, { error }));
    const { field, value } = await calls.loopAsync({ user: after(20, 1), orders: after(0, 2) });
    expect([field, Object.keys(value)]).toEqual(['user', ['user', 'orders']]);
  });

  test('a rejection outside `settled` rejects at once', async () => {
    for (const call of [calls.loopAsync, calls.specAsync, calls.literalAsync]) {
      await expect(call({ a: new Promise(() => {}), b: Promise.reject('down') })).rejects.toBe(
        'down',
      );
    }
  });
});

// Jest's sandbox never sees `unhandledRejection`, so this runs in a process of its own.
test.each([
  ['expanded', routes.expand(IMPORT + PROGRAM, FILE)],
  ['at run time', compile(IMPORT.replace('macro', 'runtime') + PROGRAM, FILE)],
])('no rejection goes unhandled: %s', (_, code) => {
  const input = `${code}
    let unhandled = 0;
    process.on('unhandledRejection', () => unhandled++);
    const late = (ms) => new Promise((_, reject) => setTimeout(reject, ms));
    for (const call of [loopAsync, specAsync, literalAsync]) {
      for (const [a, b] of [[0, 5], [5, 0]]) await call({ a: late(a), b: late(b) }).catch(() => {});
    }
    await late(20).catch(() => {});
    const seen = unhandled;
    Promise.reject();
    setTimeout(() => console.log(seen, unhandled - seen));`;
  expect(String(spawnSync(process.execPath, ['--input-type=module'], { input }).stdout)).toBe(
    '0 1\n',
  );
});

test('a literal past the limit of fields gets the loop', () => {
  const { result } = load(
    `export const result = errPerField.gather('maybeNone', [${'1, '.repeat(1001)} null]);`,
  );
  expect([result.field, result.value.length]).toEqual([1001, 1002]);
});

test('a call whose fields all have a fallback has no code for a failure', () => {
  const code = `${IMPORT}errPerField.gather('maybeNone', { a, b }, { a: 0, b: 0 });`;
  expect(routes.expand(code, FILE)).not.toContain('ok: false');
});
