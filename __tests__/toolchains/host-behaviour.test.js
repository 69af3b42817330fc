// What a bundler does by itself, it still does with our plugin.
const fs = require('node:fs');
const { documented } = require('../support/docs');
const { BUILDS, FOO, SUMMARY } = require('./support/programs');
const { Project } = require('./support/project');
const { withWatcher } = require('./support/server');

let project;
beforeAll(() => {
  project = new Project().install(
    ...'rollup rollup-plugin-esbuild rolldown esbuild vite@7.3.8 swc-loader @swc/core'.split(' '),
    ...'webpack webpack-cli raw-loader@4 source-map-loader@5 @rspack/core @rspack/cli'.split(' '),
  );
});

/** Starts afresh from a bundler's documented configuration, with one change. */
function start(name, files, ...change) {
  const [[file, code]] = Object.entries(documented(name));
  project.run('rm -rf src dist node_modules/.cache');
  return project.write({ ...files, [file]: change.length > 0 ? code.replace(...change) : code });
}

const option = (text) => ['plugins: [', `${text}, plugins: [`];
const onlyRule = (text) => [/rules: \[.*\]/, `rules: [${text}]`];
const AS_TEXT = "'./foo.text.ts' with { type: 'text' }";
const TEXT_PLUGIN = `{ transform: (code, id, { attributes }) => attributes.type && { code: 'export default ' + JSON.stringify(code), map: null } }`;

test.each([
  ['Rollup', AS_TEXT, ['esbuild()', `${TEXT_PLUGIN}, esbuild({ target: 'esnext' })`]],
  ['Rolldown', "'./foo.text.ts'", option("moduleTypes: { '.text.ts': 'text' }")],
  ['esbuild', AS_TEXT, []],
  ['esbuild', "'./foo.text.ts'", option("loader: { '.text.ts': 'text' }")],
  ['webpack', "'raw-loader!./foo.text.ts'", onlyRule('')],
  ...['webpack', 'Rspack'].flatMap((name) => [
    [name, AS_TEXT, onlyRule('')],
    [name, "'./foo.text.ts'", onlyRule("{ test: /text[.]ts$/, type: 'asset/source' }")],
  ]),
])('%s gives %s as it is written, even with a mistake in it', (name, source, change) => {
  for (const text of [FOO, FOO.replace('settled', 'setled')]) {
    const files = {
      'src/main.ts': `import text from ${source}; console.log(text);`,
      'src/foo.text.ts': text,
    };
    start(name, files, ...change).run(BUILDS[name]);
    expect(project.run('node dist/main.js')).toBe(`${text}\n`);
  }
});

describe.each(['webpack', 'Rspack'])('%s', (name) => {
  test('a video whose name ends in .ts keeps its bytes', () => {
    const video = Buffer.from(Array.from({ length: 1880 }, (_, n) => (n * 71) % 256));
    const files = {
      'src/main.ts': "console.log(new URL('./clip.ts', import.meta.url));",
      'src/clip.ts': video,
    };
    start(name, files, ...onlyRule('')).run(BUILDS[name]);
    const asset = fs.readdirSync(project.path('dist')).find((file) => file.endsWith('.ts'));
    expect(fs.readFileSync(project.path(`dist/${asset}`)).equals(video)).toBe(true);
  });

  test('a second TypeScript file needs no extension', () => {
    start(name, {
      'src/main.ts': "import { summary } from './foo'; console.log(summary);",
      'src/foo.ts': FOO,
    });
    expect(project.run(`${BUILDS[name]} >&2 && node dist/main.js`)).toBe(`${SUMMARY}\n`);
  });

  // The escape hides the import from the filter, as a later plugin's output would be hidden.
  const SURVIVOR = {
    'src/main.ts': "import './foo.ts';",
    'src/foo.ts': "import m from 'err-per-field\\x2fmacro'; m();",
  };

  test('an import that survives fails each rebuild, until it is gone', () =>
    withWatcher(
      start(name, SURVIVOR),
      `${BUILDS[name]} --watch --mode development`,
      async (sees) => {
        await sees('foo.ts still imports');
        project.write({ 'src/main.ts': "import './foo.ts'; import './absent.js';" });
        await sees('compiled with 2 errors');
        project.write({ 'src/main.ts': "import './foo.ts';", 'src/foo.ts': 'console.log(1);' });
        await sees('compiled successfully');
      },
    ));

  test('it also fails a build from the cache on disk', () => {
    start(
      name,
      SURVIVOR,
      ...option(`cache: { type: '${name === 'webpack' ? 'filesystem' : 'persistent'}' }`),
    );
    expect(project.fail(BUILDS[name])).toContain('foo.ts still imports');
    expect(fs.readdirSync(project.path('node_modules/.cache'))).not.toEqual([]);
    expect(project.fail(BUILDS[name])).toContain('foo.ts still imports');
  });
});

describe('a throw maps to its line', () => {
  const MAIN =
    "import { explode } from './foo.js'; globalThis.explode = explode; setTimeout(explode);";
  const thrown = (file) => project.fail(`node --enable-source-maps ${file}`);

  test.each([
    ['esbuild', []],
    [
      'webpack',
      ['rules: [', "rules: [{ test: /js$/, enforce: 'pre', loader: 'source-map-loader' }, "],
    ],
  ])("under %s, through a compiled file's own map", (name, change) => {
    const original = FOO.replace('<Foo>()', '({})');
    start(name, { 'src/main.ts': MAIN, 'src/original.ts': original }, ...change);
    project.run(`esbuild src/original.ts --sourcemap --outfile=src/foo.js && ${BUILDS[name]}`);
    expect(thrown('dist/main.js')).toMatch(/original\.ts:14:\d+\)/);
  });

  test("under Vite 7, when only Rollup's output asks for a map", () => {
    const files = { 'src/main.ts': MAIN, 'src/foo.ts': FOO };
    start('Vite', files, ...option('build: { rollupOptions: { output: { sourcemap: true } } }'));
    project.run('vite build --ssr src/main.ts');
    expect(thrown('dist/main.mjs')).toMatch(/foo\.ts:14:9\)/);
  });
});
