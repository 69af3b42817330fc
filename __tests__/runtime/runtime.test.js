const { gzipSync } = require('node:zlib');
const vm = require('node:vm');
const { bundle } = require('../support/bundled');
const { runtimes } = require('../support/routes');

describe.each(Object.entries(runtimes()))('%s', (_, { errPerField }) => {
  test.each([
    () => errPerField({ a: 'maybeNon' }),
    () => errPerField.partition({ a: 'toString' }),
    () => errPerField.async({ a: undefined }),
    () => errPerField.gather('setled', []),
  ])('an unknown kind throws: %s', (call) => {
    expect(call).toThrow(/^Unknown kind '\w+'\. Use one of maybeNone,/);
  });

  test('the list of kinds can wrap', () => {
    expect(() => errPerField.gather('zed', [])).toThrow('maybeNone, maybeEmpty, maybeError, ');
  });

  test('an unknown kind names its field', () => {
    expect(() => errPerField.gather({ a: 'zod', b: 'zed' }, {})).toThrow('for field b.');
  });

  test('a converter that fails runs no unlisted getter', () => {
    const get = jest.fn();
    const wrapper = Object.defineProperty({ a: null }, 'unlisted', { get, enumerable: true });
    expect(errPerField({ a: 'maybeNone' })(wrapper).ok).toBe(false);
    expect(get).not.toHaveBeenCalled();
  });

  test('the derive form throws, with the fix', () => {
    for (const form of [errPerField, errPerField.partition, errPerField.async]) {
      expect(form).toThrow('needs the build step. Pass the spec.');
    }
  });
});

/** Runs a program with no host API and no code from strings, and gives the globals that it leaves. */
function runBare(contents, globals) {
  const warnings = [];
  const console = { warn: (text) => warnings.push(text) };
  const context = vm.createContext(
    { console, warnings, ...globals },
    { codeGeneration: { strings: false } },
  );
  vm.runInContext(bundle(contents, 'neutral'), context);
  return context;
}

test('the runtime fits in 3.6 kB gzipped, and the fallback adds at most 400 bytes', () => {
  const [runtime, macro] = ['runtime', 'macro'].map(
    (entry) => gzipSync(bundle(`export * from 'err-per-field/${entry}';`, 'neutral')).length,
  );
  expect(runtime).toBeLessThanOrEqual(3600);
  expect(macro - runtime).toBeLessThanOrEqual(400);
});

test.each(['runtime', 'macro'])(
  'a program that imports only gather from /%s gets no converter',
  (entry) => {
    const bundled = (name) => bundle(`export { ${name} } from 'err-per-field/${entry}';`);
    expect(bundled('errPerField')).toMatch(/partition/);
    expect(bundled('gather')).not.toMatch(/partition|values:/);
  },
);

const LOADS = [
  "import { errPerField, gather } from 'ENTRY';",
  "import errPerField, * as all from 'ENTRY'; const { gather } = all;",
  "const { errPerField, gather } = require('ENTRY');",
  "const errPerField = require('ENTRY'); const { gather } = errPerField;",
];
const CALLS = `globalThis.atImport = warnings.length;
  globalThis.results = [gather('maybeEmpty', { a: '' }).field, errPerField({ a: 'zod' })({}).ok];`;

describe.each(LOADS)('%s', (load) => {
  const program = (entry) => load.replace('ENTRY', `err-per-field/${entry}`) + CALLS;

  test('the runtime runs anywhere, in silence', () => {
    expect(runBare(program('runtime'))).toMatchObject({ results: ['a', false], warnings: [] });
  });

  test('a macro that is not expanded does the same, and warns at its first call', () => {
    expect(runBare(program('macro'))).toMatchObject({
      results: ['a', false],
      atImport: 0,
      warnings: [
        expect.stringMatching(/not expanded.*at run time.*plugin.*err-per-field\/runtime/),
      ],
    });
  });

  test('it does not warn in a test', () => {
    const process = { env: { NODE_ENV: 'test' } };
    expect(runBare(program('macro'), { process }).warnings).toEqual([]);
  });
});

test('the derive form of a macro that is not expanded gives both cures', () => {
  expect(() => runBare("require('err-per-field/macro')()")).toThrow(
    /Pass the spec.*add the plugin/,
  );
});

test('the entry for babel-plugin-macros falls back too if a program calls it', () => {
  const macro = require('../../macro');
  expect(macro({ a: 'maybeNone' })({ a: 1 }).ok).toBe(true);
  expect(macro.gather('maybeNone', [null]).field).toBe(0);
});
