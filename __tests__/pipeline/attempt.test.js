const { expand } = require('err-per-field/expand');
const { transformSync } = require('esbuild');
const { FILE, routes, run, runtimes, runOnRuntimes } = require('../support/routes');

const SOURCE = `import { attempt } from 'err-per-field/macro';
export const call = (run) => attempt(run);
export const inPlace = async (error, run) => attempt(await (async () => () => [error, run])());`;

describe.each([
  ...Object.entries(routes).map(([name, route]) => [name, run(route(SOURCE, FILE))]),
  ...runOnRuntimes(SOURCE, { ...runtimes(), 'the fallback': require('../../macro') }),
])('%s', (_, { call, inPlace }) => {
  test('calls the function once, at once, with no arguments and no `this`', () => {
    const callee = jest.fn();
    expect(call(callee)).toStrictEqual({ ok: true, value: undefined });
    expect(callee.mock).toMatchObject({ calls: [[]], contexts: [undefined] });
  });

  test.each([new Error('down'), undefined, null, 0, ''])('gives %p if it is thrown', (error) => {
    const result = call(() => {
      throw error;
    });
    expect(result).toStrictEqual({ ok: false, error });
    expect(result.error).toBe(error);
  });

  test.each([[[1]], [null], ['text'], [{}]])('throws on %j, which is no function', (value) => {
    expect(() => call(value)).toThrow(TypeError);
    expect(() => call(value)).toThrow('attempt(() => ');
  });

  test("leaves its argument in the user's scope", async () => {
    expect(await inPlace('mine', 'too')).toEqual({ ok: true, value: ['mine', 'too'] });
  });
});

const expanded = (code) =>
  expand(`import { attempt } from 'err-per-field/macro'; ${code}`, { filename: 'a.ts' }).code;

test('it minifies to at most 100 bytes beside a function literal', () => {
  const { code } = transformSync(expanded('use(attempt(() => run));'), {
    minify: true,
    format: 'esm',
  });
  expect(code.length - 'use(()=>run);\n'.length).toBeLessThanOrEqual(100);
});

test.each([
  'attempt(async function () {});',
  'attempt((async () => 1) as never);',
  'const load = async () => 1; attempt(load);',
  'function load(): 1; async function load() {} attempt(load);',
])('an async function stops the build: %s', (code) => {
  expect(() => expanded(code)).toThrow("the kind 'settled'");
});

test.each([
  'attempt(async function* () {});',
  'async function load(load) { attempt(load); }',
  'async function load() {} load = () => 1; attempt(load);',
  'let load = async () => 1; load = () => 1; attempt(load);',
])('one that may give no promise does not: %s', (code) => {
  expect(expanded(code)).toContain('value: run()');
});
