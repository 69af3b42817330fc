const { documented } = require('../support/docs');
const {
  BAD_FOO,
  BAD_FOO_REASON,
  BUILDS,
  FOO,
  GATHER,
  GATHERED,
  SUMMARY,
  WARNING,
} = require('./support/programs');
const { Project } = require('./support/project');

const MAIN = `import { explode, summary } from './foo.ts';
import { gathered } from './gather.ts';
gathered.then((text) => console.log(summary, text));
// Passed as a value, so that no minifier inlines it.
if (process.argv[2]) setTimeout(explode);
globalThis.explode = explode;`;

let project;
beforeAll(() => {
  project = new Project().install(
    'rollup',
    'rollup-plugin-esbuild',
    'rolldown',
    'esbuild',
    'webpack',
    'webpack-cli',
    'swc-loader',
    'esbuild-loader',
    'vue',
    'vue-loader',
    '@swc/core',
    '@rspack/core',
    '@rspack/cli',
    'esbuild-svelte',
    'svelte',
    'babel-loader@10',
    '@babel/core',
    '@babel/preset-flow@7',
  );
});

describe.each(Object.entries(BUILDS))('%s', (name, build) => {
  beforeEach(() => {
    project.run('rm -rf dist');
    project.write({
      ...documented(name),
      'src/main.ts': MAIN,
      'src/foo.ts': FOO,
      'src/gather.ts': GATHER,
    });
  });

  test('builds a bundle that runs, and that maps a throw to its line', () => {
    project.run(build);
    expect(project.run('node dist/main.js')).toBe(`${SUMMARY} ${GATHERED}\n`);
    expect(project.read('dist/main.js')).not.toContain(WARNING);
    expect(project.fail('node --enable-source-maps dist/main.js explode')).toMatch(
      /foo\.ts:14:\d+\)/,
    );
  });

  test('reports bad input with its position', () => {
    const output = project.write({ 'src/foo.ts': BAD_FOO }).fail(build);
    expect(output).toContain(BAD_FOO_REASON);
    expect(output).toMatch(/foo\.ts[: (]+6:(?:39|40)/);
    expect(output).toContain('> 6 | const toFoo');
    expect(output).not.toContain('still imports');
  });

  test('fails on an import that survives, and names the importer', () => {
    // The escape hides the import from the filter, as a later plugin's output would be hidden.
    const hidden =
      "import m from 'err-per-field\\x2fmacro'; export const summary = m, explode = m;";
    expect(project.write({ 'src/foo.ts': hidden }).fail(build)).toMatch(/foo\.ts still imports/);
  });
});

test.each([
  ['Rollup', 'rollup -c'],
  ['Rolldown', 'rolldown -c'],
])('%s fails on a surviving import that is marked as external', (name, build) => {
  project.write({
    ...documented(name),
    'src/main.ts': "import m from 'err-per-field\\x2fmacro'; m();",
  });
  expect(project.fail(`${build} --external err-per-field/macro`)).toMatch(/main\.ts still imports/);
});

/** The documented configuration of a bundler, with more options before `plugins`. */
function configured(name, options) {
  const [[file, code]] = Object.entries(documented(name));
  return { [file]: code.replace('plugins: [', options) };
}

test.each([
  ['webpack', 'webpack'],
  ['Rspack', 'rspack build'],
])('%s fails on a surviving import that `externals` matches', (name, build) => {
  project.write({
    ...configured(
      name,
      "externals: { 'err-per-field/macro': 'commonjs err-per-field/macro' }, plugins: [",
    ),
    'src/main.ts': "import m from 'err-per-field\\x2fmacro'; m();",
  });
  expect(project.fail(build)).toMatch(/main\.ts still imports/);
});

test.each([
  ['bundle: false', ''],
  ['bundle: true', 'b.onResolve({ filter: /^err/ }, () => ({ external: true }));'],
])('esbuild fails when another plugin takes the file first, with %s', (option, more) => {
  const first = `{ name: 'first', setup(b) { ${more} b.onLoad({ filter: /ts$/ }, () => ({ contents: ${JSON.stringify(FOO)}, loader: 'ts' })) } }`;
  project.write({ ...configured('esbuild', `${option}, plugins: [${first}, `), 'src/main.ts': '' });
  expect(project.fail('node build.mjs')).toMatch(
    /main\.ts still imports.*List errPerField\(\) first/,
  );
});

test('esbuild-svelte expands in its preprocessor, and fails without it', () => {
  const [shown] = Object.values(documented('esbuild-svelte'));
  const config = shown
    .replace('{ preprocess }', "{ preprocess, compilerOptions: { generate: 'server' } }")
    .replace('bundle:', "platform: 'node', bundle:");
  project.write({
    'build.mjs': config,
    'src/main.ts':
      "import { render } from 'svelte/server'; import App from './App.svelte'; console.log(render(App).body);",
    'src/App.svelte': `<script lang="ts">\n${FOO.replaceAll('export ', '')}</script><p>{summary}</p>`,
  });
  expect(project.run('node build.mjs && node dist/main.js')).toContain(`<p>${SUMMARY}</p>`);
  project.write({ 'build.mjs': config.replace('{ preprocess, ', '{ ') });
  expect(project.fail('node build.mjs')).toMatch(/App\.svelte still imports/);
});

test('a throw maps to its line under esbuild-loader, which drops the map of an earlier loader', () => {
  const config = documented('webpack')['webpack.config.js'];
  project.write({
    'webpack.config.js': config.replace("'swc-loader', options", "'esbuild-loader'"),
    'src/main.ts': MAIN,
    'src/foo.ts': FOO,
    'src/gather.ts': GATHER,
  });
  project.run('webpack');
  expect(project.fail('node --enable-source-maps dist/main.js explode')).toMatch(
    /foo\.ts:14:\d+\)/,
  );
});

test('webpack expands a file with Flow types', () => {
  const rule =
    "{ test: /flow[.]js$/, loader: 'babel-loader', options: { presets: ['@babel/preset-flow'] } }";
  project.write({
    'webpack.config.js': documented('webpack')['webpack.config.js'].replace(
      'rules: [',
      `rules: [${rule}, `,
    ),
    'src/main.ts': "import './flow.js';",
    'src/flow.js': `// @flow
      import { errPerField, type Result } from 'err-per-field/macro';
      opaque type Id = ?string;
      const toFoo: (errPerField: {| a: Id |}) => Result<mixed, mixed> = errPerField(({ a: 'maybeNone' }: any));
      console.log(toFoo<Id>({ a: 'flow' }).value.a);`,
  });
  expect(project.run('webpack >&2 && node dist/main.js')).toBe('flow\n');
});

test("esbuild keeps the user's choice of loader", () => {
  const config = documented('esbuild')['build.mjs'].replace(
    'bundle:',
    "loader: { '.js': 'jsx' }, bundle:",
  );
  project.write({
    'build.mjs': config,
    'src/main.ts': "import './view.js';",
    'src/view.js': `import { errPerField } from 'err-per-field/macro';
      const React = { createElement: (_, props) => props };
      console.log(errPerField({ a: 'maybeNone' })(<p a="jsx" />).value.a);`,
  });
  expect(project.run('node build.mjs && node dist/main.js')).toBe('jsx\n');
});

test('webpack expands a Vue component', () => {
  project.write({
    ...documented('webpack'),
    'vue.config.js': `const config = require('./webpack.config.js');
      config.module.rules.push({ test: /[.]vue$/, loader: 'vue-loader' });
      config.plugins.push(new (require('vue-loader').VueLoaderPlugin)());
      module.exports = config;`,
    'src/main.ts': "import App from './App.vue'; console.log(App.summary);",
    'src/App.vue': `<template><p /></template>\n<script lang="ts">\n${FOO}export default { summary };\n</script>`,
  });
  project.run('webpack -c vue.config.js');
  expect(project.run('node dist/main.js')).toBe(`${SUMMARY}\n`);
});
