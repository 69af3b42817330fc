const { documented } = require('../support/docs');
const { BAD_FOO, BAD_FOO_REASON, FOO, SUMMARY } = require('./support/programs');
const { Project } = require('./support/project');

const MAIN = `import { explode, summary } from './foo.ts';
console.log(summary);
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
    'vue',
    'vue-loader',
    '@swc/core',
    '@rspack/core',
    '@rspack/cli',
  );
});

describe.each([
  ['Rollup', 'rollup -c'],
  ['Rolldown', 'rolldown -c'],
  ['esbuild', 'node build.mjs'],
  ['webpack', 'webpack'],
  ['Rspack', 'rspack build'],
])('%s', (name, build) => {
  beforeEach(() => {
    project.run('rm -rf dist');
    project.write({ ...documented(name), 'src/main.ts': MAIN, 'src/foo.ts': FOO });
  });

  test('builds a bundle that runs, and that maps a throw to its line', () => {
    project.run(build);
    expect(project.run('node dist/main.js')).toBe(`${SUMMARY}\n`);
    expect(project.read('dist/main.js')).not.toContain('is a macro');
    expect(project.fail('node --enable-source-maps dist/main.js explode')).toMatch(
      /foo\.ts:14:\d+\)/,
    );
  });

  test('reports bad input with its position', () => {
    const output = project.write({ 'src/foo.ts': BAD_FOO }).fail(build);
    expect(output).toContain(BAD_FOO_REASON);
    expect(output).toMatch(/foo\.ts[: (]+6:(?:39|40)/);
    expect(output).toContain('> 6 | const toFoo');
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
