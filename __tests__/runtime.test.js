const { gzipSync } = require('node:zlib');
const vm = require('node:vm');
const { buildSync } = require('esbuild');
const { ROOT, runtimes } = require('./support/routes');

describe.each(Object.entries(runtimes()))('%s', (_, { errPerField }) => {
  test.each([
    () => errPerField({ a: 'maybeNon' }),
    () => errPerField.partition({ a: 'toString' }),
    () => errPerField.async({ a: undefined }),
    () => errPerField.gather('setled', []),
  ])('an unknown kind throws: %s', (call) => {
    expect(call).toThrow(/^Unknown kind '\w+'\. Use one of maybeNone,/);
  });

  test('the derive form throws, with the fix', () => {
    for (const form of [errPerField, errPerField.partition, errPerField.async]) {
      expect(form).toThrow('needs the build step. Pass the spec.');
    }
  });
});

test('it fits in 1.5 kB, and runs with no host API and no code from strings', () => {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text;
  expect(gzipSync(bundle("export * from 'err-per-field/runtime';")).length).toBeLessThanOrEqual(
    1500,
  );

  const code = bundle(
    "import e from 'err-per-field/runtime'; globalThis.field = e.gather('maybeEmpty', { a: '' }).field;",
  );
  const context = vm.createContext({}, { codeGeneration: { strings: false } });
  vm.runInContext(code, context);
  expect(context.field).toBe('a');
});
