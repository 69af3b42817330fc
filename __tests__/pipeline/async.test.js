const { spawnSync } = require('node:child_process');
const { EVERY_WAY, FORMS, build, sourceOf } = require('../support/forms');
const { FILE, IMPORT, routes } = require('../support/routes');

const SPEC = { user: 'settled', orders: 'settled', coupon: 'maybeNone', stock: 'maybeError' };
const never = () => new Promise(() => {});
const tick = () => new Promise((resolve) => setImmediate(resolve));
// oxlint-disable-next-line unicorn/no-thenable
const thenable = (then) => ({ then });

describe.each(EVERY_WAY)('$form form, $route', (way) => {
  const { loadAsync } = build(way, SPEC, ['id']);
  const good = Object.freeze({
    id: 1,
    user: 'u',
    orders: 'o',
    coupon: 'c',
    stock: { ok: true, value: 5 },
  });
  const plain = { ...good, stock: 5 };

  test('waits on every field before any has arrived', async () => {
    const events = [];
    const waiting = [];
    const pending = { id: 1 };
    for (const name of Object.keys(SPEC)) {
      pending[name] = thenable((resolve) => {
        events.push('awaited');
        waiting.unshift(() => resolve(good[name]));
      });
    }
    const result = loadAsync(pending).finally(() => events.push('done'));
    await tick();
    for (const arrive of waiting) {
      events.push('arrived');
      arrive();
      await tick();
    }
    expect(events).toEqual([...Array(4).fill('awaited'), ...Array(4).fill('arrived'), 'done']);
    expect(await result).toStrictEqual({ ok: true, value: plain });
  });

  test('fails with a new wrapper when a settled field rejects, even with undefined', async () => {
    for (const orders of [Promise.reject(undefined), thenable((_, reject) => reject())]) {
      expect(await loadAsync(Object.freeze({ ...good, orders }))).toStrictEqual({
        ok: false,
        error: {
          ...good,
          user: { status: 'fulfilled', value: 'u' },
          orders: { status: 'rejected', reason: undefined },
        },
      });
    }
  });

  test('rejects as soon as a field of another kind does', async () => {
    const pending = { ...good, user: never(), coupon: never(), stock: Promise.reject('down') };
    await expect(loadAsync(pending)).rejects.toBe('down');
  });

  test('does not await unlisted fields', async () => {
    const id = never();
    expect((await loadAsync({ ...good, id })).value.id).toBe(id);
  });

  test('takes the fields as they were at the call', async () => {
    const pending = { ...good };
    const result = loadAsync(pending);
    pending.id = 2;
    expect((await result).value).toStrictEqual(plain);
  });

  test('runs a getter once, whether or not a spread would copy it', async () => {
    const get = jest.fn(async () => 'u');
    const { user: _, ...rest } = good;
    const own = Object.defineProperty({ ...rest }, 'user', { get, enumerable: true });
    const hidden = Object.defineProperty({ ...rest }, 'user', { get });
    for (const pending of [own, hidden]) expect((await loadAsync(pending)).value).toEqual(plain);
    expect(get).toHaveBeenCalledTimes(2);
  });
});

// Jest's sandbox never sees `unhandledRejection`, so this runs in a process of its own.
test.each(FORMS)('no order of rejections goes unhandled: %s form', (form) => {
  const { type, call } = sourceOf(form, '.async', SPEC);
  const program = `${IMPORT}${type}
    const load = ${call};
    const after = async (ticks) => { while (ticks-- > 0) await new Promise(setImmediate); };
    let unhandled = 0;
    process.on('unhandledRejection', () => unhandled++);

    // Each field resolves, or rejects, at once or after one to three turns of the event loop.
    const names = ${JSON.stringify(Object.keys(SPEC))};
    let runs = 0;
    for (; runs < 8 ** 4; runs++) {
      const fate = (index) => (runs >> (3 * index)) & 7;
      const field = (n) => n === 4 ? Promise.reject(n) : after(n & 3).then(() => n & 4 ? Promise.reject(n) : n);
      await load(Object.fromEntries(names.map((name, index) => [name, field(fate(index))]))).catch(() => {});
    }
    await after(5);
    const seen = unhandled;
    Promise.reject();
    await after(1);
    console.log(JSON.stringify({ runs, seen, control: unhandled - seen }));`;

  const input = routes.expand(program, FILE);
  const { stdout } = spawnSync(process.execPath, ['--input-type=module'], { input });
  expect(JSON.parse(stdout)).toEqual({ runs: 4096, seen: 0, control: 1 });
});
