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

  test("leaves its argument in the user's scope", async () => {
    expect(await inPlace('mine', 'too')).toEqual({ ok: true, value: ['mine', 'too'] });
  });
});

test('it minifies to at most 100 bytes beside its argument', () => {
  const source = "import { attempt } from 'err-per-field/macro'; use(attempt(run));";
  const expanded = expand(source, { filename: 'a.js' }).code;
  const { code } = transformSync(expanded, { minify: true, format: 'esm' });
  expect(code.length - 'use(run);\n'.length).toBeLessThanOrEqual(100);
});
