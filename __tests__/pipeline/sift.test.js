// What `sift` does beyond sorting fields, which the property tests cover: timing, limits and bad input.
const { spawnSync } = require('node:child_process');
const { FILE, ROOT, routes, run, runOnRuntimes } = require('../support/routes');

const SOURCE = `import { sift, siftAsync } from 'err-per-field/macro';
export const present = (items, run) => sift('maybeNone', items, run);
export const settle = (items, run, options) => siftAsync('settled', items, run, options);
export const settleAll = (items, run) => siftAsync('settled', items, run);
export const check = (items, run, options) => siftAsync('maybeError', items, run, options);
export const checkAll = (items, run) => siftAsync('maybeError', items, run);`;

const tick = () => new Promise((resolve) => setImmediate(resolve));

/** A `run` whose items end when the test says so. */
function manual() {
  const started = [];
  const ends = new Map();
  const start = (item) =>
    new Promise((resolve, reject) => {
      started.push(item);
      ends.set(item, { resolve, reject });
    });
  return { started, start, end: (item) => ends.get(item) };
}

describe.each([
  ...Object.entries(routes).map(([name, route]) => [name, run(route(SOURCE, FILE))]),
  ...runOnRuntimes(SOURCE),
])('%s', (_, { present, settle, settleAll, check, checkAll }) => {
  test('a success that is undefined is a value', async () => {
    expect((await settleAll([1, 2, 3], async () => {})).values).toStrictEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('a hole is an item that is undefined', async () => {
    const holey = Object.assign([], { 0: 'a', 2: 'c' });
    expect(present(holey)).toStrictEqual({
      values: ['a', 'c'],
      failures: [{ item: undefined, index: 1, error: 'missing' }],
    });
    expect((await settle(holey, String)).values).toEqual(['a', 'undefined', 'c']);
  });

  test('the items are copied at the call, and run gets an item and its index alone', async () => {
    for (const call of [present, (...args) => settle(...args, { concurrency: 1 })]) {
      const items = ['a', 'b'];
      const { values } = await call(items, (...args) => (items.pop(), args));
      expect(values).toEqual([
        ['a', 0],
        ['b', 1],
      ]);
    }
  });

  test.each([settleAll, checkAll, settle, check])(
    'with no limit, all start during the call',
    (call) => {
      const { started, start } = manual();
      void call([1, 2, 3], start);
      expect(started).toEqual([1, 2, 3]);
    },
  );

  test('with a limit, the next starts as soon as any ends, and the order holds', async () => {
    const { started, start, end } = manual();
    const result = settle(['a', 'b', 'c', 'd'], start, { concurrency: 2 });
    await tick();
    expect(started).toEqual(['a', 'b']);
    end('b').reject('down');
    await tick();
    expect(started).toEqual(['a', 'b', 'c']);
    end('c').resolve('C');
    await tick();
    end('d').resolve('D');
    end('a').resolve('A');
    expect(await result).toStrictEqual({
      values: ['A', 'C', 'D'],
      failures: [{ item: 'b', index: 1, error: 'down' }],
    });
  });

  const throwAt2 = (started) => (item) => {
    started.push(item);
    if (item === 2) throw new Error('two');
    return { ok: true, value: item };
  };

  test.each([settleAll, settle])("under settled, a throw is that item's failure", async (call) => {
    const { values, failures } = await call([1, 2, 3], throwAt2([]), { concurrency: 1 });
    expect(values).toHaveLength(2);
    expect(failures).toEqual([{ item: 2, index: 1, error: new Error('two') }]);
  });

  test.each([checkAll, check])('under another kind, a throw rejects and stops', async (call) => {
    const started = [];
    await expect(call([1, 2, 3], throwAt2(started))).rejects.toThrow('two');
    await tick();
    expect(started).toEqual([1, 2]);
  });

  test('under another kind, a rejection ends the call while others still run', async () => {
    const { started, start, end } = manual();
    const result = check([1, 2, 3], start, { concurrency: 2 });
    end(2).reject(new Error('two'));
    await expect(result).rejects.toThrow('two');
    end(1).resolve({ ok: true });
    await tick();
    expect(started).toEqual([1, 2]);
  });

  test.each([0, -1, 1.5, NaN, -Infinity, null, 2n, Symbol('two')])(
    'a limit of %p rejects before any item runs',
    async (concurrency) => {
      const { started, start } = manual();
      await expect(settle([1], start, { concurrency })).rejects.toMatchObject({
        name: 'RangeError',
        message: `concurrency must be a positive integer: ${String(concurrency)}`,
      });
      expect(started).toEqual([]);
    },
  );

  test('a limit that is a string is shown as one', async () => {
    await expect(settle([1], String, { concurrency: '5' })).rejects.toMatchObject({
      name: 'RangeError',
      message: 'concurrency must be a positive integer: the string "5"',
    });
  });

  test.each([2, '2'])('%p in place of the options rejects before any item runs', async (limit) => {
    const start = jest.fn();
    await expect(settle([1], start, limit)).rejects.toThrow('{ concurrency: 2 }');
    expect(start).not.toHaveBeenCalled();
  });

  test.each([false, 0, null])('options that are %p set no limit', async (options) => {
    expect((await settle([1], String, options)).values).toEqual(['1']);
  });

  test.each([false, 0, ''])('a run that is %p is called, and so fails', async (notRun) => {
    const error = expect.objectContaining({ name: 'TypeError' });
    expect(() => present([1], notRun)).toThrow(error);
    await expect(checkAll([1], notRun)).rejects.toEqual(error);
    for (const call of [settleAll, settle]) {
      const { failures } = await call([1], notRun, { concurrency: 1 });
      expect(failures).toEqual([{ item: 1, index: 0, error }]);
    }
  });

  test.each([settleAll, checkAll, settle, check])('each `then` is called once', async (call) => {
    const then = jest.fn((resolve) => resolve({ ok: true, value: 1 }));
    // oxlint-disable-next-line unicorn/no-thenable
    const thenable = () => ({ then });
    await call([1, 2], thenable, { concurrency: 1 });
    await call([thenable()]);
    expect(then).toHaveBeenCalledTimes(3);
  });

  test.each([settle, check])('a lazy item does not start before its turn', async (call) => {
    const then = jest.fn();
    // oxlint-disable unicorn/no-thenable
    class Lazy extends Promise {
      then = then;
    }
    const lazy = [{ then }, { then, [Symbol.toStringTag]: 'Promise' }, new Lazy(() => {})];
    // oxlint-enable unicorn/no-thenable
    const { start, end } = manual();
    void call([start(1), ...lazy], (item) => item, { concurrency: 1 });
    await tick();
    expect(then).not.toHaveBeenCalled();
    end(1).resolve({ ok: true });
    await tick();
    expect(then).toHaveBeenCalledTimes(1);
  });

  test('with no limit, a later rejection under another kind does not wait for an earlier item', async () => {
    const { start, end } = manual();
    const result = checkAll([1, 2], start);
    end(2).reject(new Error('two'));
    await expect(result).rejects.toThrow('two');
  });

  test.each([Infinity, undefined, 2 ** 53])('a limit of %p is none', (concurrency) => {
    const { started, start } = manual();
    void settle([1, 2], start, { concurrency });
    expect(started).toEqual([1, 2]);
  });

  test.each([[{ a: 1 }], [{ length: 1 }], [Promise.resolve([])], [null], [1]])(
    '%p is not iterable',
    async (items) => {
      expect(() => present(items)).toThrow('not iterable');
      await expect(settle(items)).rejects.toMatchObject({ name: 'TypeError' });
    },
  );
});

// Jest hides unhandled rejections, so Node itself is the judge.
test.each([
  ['the expansion', routes.expand(SOURCE, FILE)],
  ['the runtime', SOURCE.replace('macro', 'runtime')],
])('%s leaves no rejection unhandled', (_, code) => {
  const script = `${code}
    const fail = (ms) => new Promise((_, reject) => setTimeout(reject, ms, ms));
    const first = (promise) => promise.catch((error) => error);
    console.log(
      await first(checkAll([20, 1, 10], fail)),
      await first(check([20, 1, 10], fail, { concurrency: 2 })),
      await first(checkAll([10, 0], (ms) => (ms ? fail(ms) : ms.key.key))).then(({ name }) => name),
      (await settle([20, 1].map(fail), undefined, { concurrency: 1 })).failures.length,
      (await settleAll([20, 1, 10], fail)).failures.length,
      (await settle([20, 1].map(fail), (promise) => promise, { concurrency: 1 })).failures.length,
      await first(check([20, 1].map(fail), (promise) => promise, { concurrency: 1 })),
    );`;
  const { status, stdout } = spawnSync('node', ['--input-type=module', '-e', script], {
    cwd: ROOT,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '1 1 TypeError 2 3 2 20\n' });
});

test.each([
  ["siftAsync('settled', ids, run, 2)", '{ concurrency: 2 }'],
  ["siftAsync('settled', ids, run, '8')", '{ concurrency: 8 }'],
  ["const LIMIT = 3; siftAsync('settled', ids, run, LIMIT)", '{ concurrency: LIMIT }'],
  ["siftAsync('settled', promises, 2)", 'getUser, { concurrency: 5 }'],
])('%s stops the build', (call, fix) => {
  const code = `import { siftAsync } from 'err-per-field/macro'; ${call}`;
  expect(() => routes.expand(code, FILE)).toThrow(fix);
});
