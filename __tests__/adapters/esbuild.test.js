// The esbuild plugin, alone and beside other plugins. The toolchain tests have tsup and Bun.
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const errPerField = require('err-per-field/esbuild');
const esbuild = require('esbuild');
const { installedFolder } = require('../support/scratch');

const dir = installedFolder();
const MAIN = path.join(dir, 'main.ts');
const SOURCE = `import { gather } from 'err-per-field/macro';
const word: string | null = 'written';
export const { value } = gather('maybeNone', [word]);`;
const MISTAKE = SOURCE.replace('maybeNone', 'maybeNon');

beforeEach(() => fs.writeFileSync(MAIN, SOURCE));
afterAll(() => esbuild.stop());

const optionsWith = (plugins, more) => ({
  entryPoints: [MAIN],
  bundle: true,
  write: false,
  format: 'cjs',
  logLevel: 'silent',
  plugins,
  ...more,
});
const build = (...args) => esbuild.build(optionsWith(...args));
const errorsOf = (...args) =>
  build(...args).then(
    () => [],
    ({ errors }) => errors,
  );

/** Runs a bundle that must hold no runtime, and gives the word that it has gathered. */
function wordOf({ outputFiles: [{ text }] }) {
  expect(text).not.toMatch(/was not expanded|err-per-field\/macro/);
  const module = {};
  new Function('module', text)(module);
  return module.exports.value[0];
}

const plugin = (name, setup) => ({ name, setup });
const loading = (load, options = { filter: /main/ }) =>
  plugin('other', ({ onLoad }) => onLoad(options, load));
const replacing = () =>
  loading((file) => ({
    contents: fs.readFileSync(file.path, 'utf8').replace('written', 'replaced'),
    loader: 'ts',
  }));

describe('alone', () => {
  test.each([true, false])('it expands with bundle: %s', async (bundle) => {
    expect(wordOf(await build([errPerField()], { bundle }))).toBe('written');
  });

  test('a mistake has its position', async () => {
    fs.writeFileSync(MAIN, MISTAKE);
    expect(await errorsOf([errPerField()])).toMatchObject([
      { text: expect.stringContaining("Unknown kind 'maybeNon'"), location: { line: 3 } },
    ]);
  });

  test.each(['c#/main.ts', '50%20 off/a#b%41.ts'])('the source map names %s', async (name) => {
    const entry = path.join(dir, name);
    fs.mkdirSync(path.dirname(entry));
    const sourcesOf = async (code) => {
      fs.writeFileSync(entry, code);
      const options = { entryPoints: [entry], sourcemap: true, outdir: dir };
      return JSON.parse((await build([errPerField()], options)).outputFiles[0].text).sources;
    };
    expect(await sourcesOf(SOURCE)).toEqual(await sourcesOf('export const a = 1;'));
  });

  test('a file whose loader is text stays as it is', async () => {
    const { outputFiles } = await build([errPerField()], { loader: { '.ts': 'text' } });
    expect(outputFiles[0].text).toContain("from 'err-per-field/macro'");
  });

  test('a file that is imported as data stays as it is', async () => {
    const entry = path.join(dir, 'entry.js');
    fs.writeFileSync(entry, "export { default } from './main.ts' with { type: 'text' };");
    const { outputFiles } = await build([errPerField()], { entryPoints: [entry] });
    expect(outputFiles[0].text).toContain("from 'err-per-field/macro'");
  });

  test('the loader of another extension changes nothing', async () => {
    const result = await build([errPerField()], { loader: { '.svg': 'dataurl' } });
    expect(wordOf(result)).toBe('written');
  });

  test.each([true, false])('an import that survives fails with bundle: %s', async (bundle) => {
    fs.writeFileSync(MAIN, SOURCE.replace('field/macro', 'field\\x2fmacro'));
    const [{ text }] = await errorsOf([errPerField()], { bundle });
    expect(text).toContain('main.ts still imports');
    expect(text).not.toContain('first');
  });

  test('it expands stdin, and reports a mistake there', async () => {
    const from = (contents) => ({ entryPoints: [], stdin: { contents, loader: 'ts' } });
    expect(wordOf(await build([errPerField()], from(SOURCE)))).toBe('written');
    const errors = await errorsOf([errPerField()], from(MISTAKE));
    expect(errors.map(({ text }) => text)).toEqual([expect.stringContaining('<stdin>:3:33')]);
  });

  test('a mistake in stdin fails each build that has the same options', async () => {
    const stdin = { contents: MISTAKE, loader: 'ts' };
    const options = optionsWith([errPerField()], { entryPoints: [], stdin });
    await expect(esbuild.build(options)).rejects.toThrow('Unknown kind');
    await expect(esbuild.build(options)).rejects.toThrow('Unknown kind');
  });

  test.each([
    ['main.ts', { '.ts': 'tsx' }, `${SOURCE}\nexport const view = () => <p>{word}</p>;`],
    ['main.js', { '.js': 'ts' }, `${SOURCE}\nenum Size { small = <number>1 }`],
    ['main.view.js', { '.js': 'text', '.view.js': 'ts', '.w.js': 'css' }, SOURCE],
  ])('%s is parsed as the loaders %j say', async (name, loader, code) => {
    const entry = path.join(dir, name);
    fs.writeFileSync(entry, code);
    expect(wordOf(await build([errPerField()], { entryPoints: [entry], loader }))).toBe('written');
  });
});

describe.each([
  ['assigns', (options) => (options.plugins = [...options.plugins])],
  ['pushes to', (options) => options.plugins.push(plugin('never set up', () => {}))],
  ['empties', (options) => (options.plugins = [])],
])('when a plugin %s initialOptions.plugins', (verb, change) => {
  const changing = () => plugin('changing', ({ initialOptions }) => void change(initialOptions));

  test("before ours, a later plugin's work stays, or the build fails", async () => {
    const built = await build([changing(), errPerField(), replacing()]).then(wordOf, String);
    expect(built).toMatch(verb === 'empties' ? 'cannot be asked to load' : /^replaced$/);
  });

  test("after ours, the macro expands, and a later plugin's work stays", async () => {
    expect(wordOf(await build([errPerField(), changing(), replacing()]))).toBe('replaced');
  });
});

describe('a later plugin', () => {
  test('loads each file once, whether or not it has the macro', async () => {
    for (const code of [SOURCE, 'export {};', '// err-per-field/macro']) {
      fs.writeFileSync(MAIN, code);
      const load = jest.fn();
      await build([errPerField(), loading(load)]);
      expect(load).toHaveBeenCalledTimes(1);
    }
  });

  test('gets only the files that its filter and its namespace let in', async () => {
    const load = jest.fn();
    const others = [{ filter: /css$/ }, { filter: /main/, namespace: 'other' }];
    await build([errPerField(), ...others.map((options) => loading(load, options))]);
    expect(load).not.toHaveBeenCalled();
  });

  test.each([/.*/, /^/, /\.ts$/])('gets the file with the filter %s', async (filter) => {
    const contents = SOURCE.replace('written', 'loaded');
    const other = loading(() => ({ contents, loader: 'ts' }), { filter });
    expect(wordOf(await build([errPerField(), other]))).toBe('loaded');
  });

  test('is wrapped once, however many builds share it', async () => {
    const other = replacing();
    await build([errPerField(), other]);
    const { setup } = other;
    expect(wordOf(await build([errPerField(), other]))).toBe('replaced');
    expect(other.setup).toBe(setup);
  });

  test('keeps its warnings and its watched files when it gives no contents', async () => {
    const rules = path.join(dir, 'rules.json');
    fs.writeFileSync(rules, '1');
    const lint = loading(() => ({ warnings: [{ text: 'untidy' }], watchFiles: [rules] }));
    let onBuilt;
    const nextBuild = () => new Promise((resolve) => (onBuilt = resolve));
    const watcher = plugin('watcher', ({ onEnd }) => onEnd((result) => onBuilt(result)));
    const context = await esbuild.context(optionsWith([errPerField(), lint, watcher]));
    try {
      const [first] = await Promise.all([nextBuild(), context.watch()]);
      expect(wordOf(first)).toBe('written');
      expect(first.warnings).toMatchObject([{ text: 'untidy', pluginName: 'other' }]);
      const second = nextBuild();
      fs.writeFileSync(rules, '22');
      expect(wordOf(await second)).toBe('written');
    } finally {
      await context.dispose();
    }
  });

  test.each([
    ['gives', () => ({ errors: [{ text: 'broken' }] })],
    ['throws', () => Promise.reject(new Error('broken'))],
  ])('is named in an error that it %s', async (_, load) => {
    expect(await errorsOf([errPerField(), loading(load)])).toMatchObject([
      { text: 'broken', pluginName: 'other' },
    ]);
  });

  test('fails the build if it is frozen, and runs as a copy', async () => {
    const frozen = Object.freeze(replacing());
    expect(await errorsOf([errPerField(), frozen])).toMatchObject([
      { text: expect.stringMatching(/'other' is frozen.*main\.ts.*List a copy/) },
    ]);
    expect(wordOf(await build([errPerField(), { ...frozen }]))).toBe('replaced');
  });

  test.each([
    "import type { Result } from 'err-per-field/macro';",
    "// This file does not use 'err-per-field/macro'.",
  ])('that is frozen still loads a file in which nothing expands: %s', async (line) => {
    fs.writeFileSync(MAIN, `${line}\nexport const value = ['written'];`);
    const { outputFiles, warnings } = await build([errPerField(), Object.freeze(replacing())]);
    expect(outputFiles[0].text).toContain('replaced');
    expect(warnings).toEqual([]);
  });

  test('runs if our plugin is renamed', async () => {
    const result = await build([{ ...errPerField(), name: 'macros' }, replacing()]);
    expect([wordOf(result), result.warnings]).toEqual(['replaced', []]);
  });

  test.each([
    ['a preset', 'preset', (given) => given],
    [
      'a wrapper that copies the options',
      errPerField().name,
      (given) => ({ ...given, initialOptions: { ...given.initialOptions } }),
    ],
  ])('cannot be reached if %s sets ours up, which fails the build', async (_, name, change) => {
    const ours = plugin(name, (given) => errPerField().setup(change(given)));
    expect(await errorsOf([ours, replacing()])).toMatchObject([
      {
        text: expect.stringMatching(
          /cannot be asked to load .*main\.ts.* List errPerField\(\) itself/,
        ),
      },
    ]);
  });

  test('serves two builds that run at once with the same options', async () => {
    const slow = plugin('slow', () => new Promise((resolve) => setTimeout(resolve, 5)));
    const options = optionsWith([errPerField(), slow, replacing()]);
    const results = await Promise.all([esbuild.build(options), esbuild.build(options)]);
    expect([...results, await esbuild.build(options)].map(wordOf)).toEqual(
      Array(3).fill('replaced'),
    );
    expect(results.flatMap(({ warnings }) => warnings)).toEqual([]);
  });

  test('that runs Babel is told to take our Babel plugin, which works', async () => {
    fs.writeFileSync(MAIN, SOURCE.replace('[word]', '[word], { 0: "none" }'));
    // React Compiler moves an argument into a variable in the same way.
    const hoist = ({ types }) => ({
      visitor: {
        ObjectExpression(object) {
          if (object.listKey !== 'arguments') return;
          object.scope.getProgramParent().push({ id: types.identifier('t2'), init: object.node });
          object.replaceWith(types.identifier('t2'));
        },
      },
    });
    const withBabel = (...plugins) => {
      const options = { configFile: false, presets: ['@babel/preset-typescript'], plugins };
      return loading(() => ({ contents: babel.transformFileSync(MAIN, options).code }));
    };
    const [{ text }] = await errorsOf([errPerField(), withBabel(hoist)]);
    expect(text).toContain("add 'err-per-field/babel' to its Babel configuration");
    expect(text).not.toContain('spec');
    expect(wordOf(await build([errPerField(), withBabel('err-per-field/babel')]))).toBe('written');
  });
});

describe.each([
  ['a path that is not on disk', { path: path.join(dir, 'absent.ts') }],
  ['another namespace', { path: 'absent.ts', namespace: 'memory' }],
  ['a name with no extension', { path: 'absent', namespace: 'memory' }],
])('a virtual file with %s', (_, file) => {
  const serving = (contents) =>
    plugin('virtual', ({ onResolve, onLoad }) => {
      onResolve({ filter: /main/ }, () => file);
      onLoad({ filter: /absent/ }, () => ({ contents, loader: 'ts', resolveDir: dir }));
    });

  test('expands', async () => {
    expect(wordOf(await build([errPerField(), serving(SOURCE)]))).toBe('written');
  });

  test('has its mistake reported', async () => {
    expect(await errorsOf([errPerField(), serving(MISTAKE)])).toMatchObject([
      { text: expect.stringContaining("Unknown kind 'maybeNon'") },
    ]);
  });

  test('fails if its plugin comes first, with that cause', async () => {
    const [{ text }] = await errorsOf([serving(SOURCE), errPerField()]);
    expect(text).toMatch(/still imports.*List errPerField\(\) first/);
  });

  test('fails if its plugin is frozen, with that cause', async () => {
    const [{ text }] = await errorsOf([errPerField(), Object.freeze(serving(SOURCE))]);
    expect(text).toMatch(/still imports.*'virtual' is frozen.*List a copy/);
  });
});
