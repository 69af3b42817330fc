const fs = require('node:fs');
const path = require('node:path');
const babel = requireOnce('@babel/core');
const { exports: entries } = require('../../package.json');
const { expand } = require('err-per-field/expand');

const ROOT = path.resolve(__dirname, '../..');

/** Strips types, as any toolchain would after the expansion. */
function compile(code, filename, plugins = [], options = {}) {
  return babel.transformSync(code, {
    filename,
    cwd: ROOT,
    configFile: false,
    highlightCode: false,
    compact: false,
    presets: ['@babel/preset-typescript'],
    plugins,
    parserOpts: { plugins: /\.[jt]sx$/.test(filename) ? ['jsx'] : [] },
    ...options,
  }).code;
}

/** Each route takes source to JavaScript through a shipped entry point. */
const routes = {
  'babel-plugin-macros': (code, filename) => compile(code, filename, ['macros']),
  'err-per-field/babel': (code, filename) => compile(code, filename, ['err-per-field/babel']),
  expand: (code, filename) => compile(expand(code, { filename }).code, filename),
};

/** Runs a module and gives its exports. By default it has no `require` to depend on. */
function run(code, require) {
  const script = compile(code, 'module.js', ['@babel/plugin-transform-modules-commonjs']);
  const exports = {};
  new Function('exports', 'require', script)(exports, require);
  return exports;
}

/** The entries that need no build step, in each module format. Jest loads ES modules only once they are compiled. */
function runtimes() {
  const read = (entry) => fs.readFileSync(path.join(ROOT, entries[entry].import), 'utf8');
  const runtime = run(read('./runtime'));
  return {
    'the CommonJS runtime': require('err-per-field/runtime'),
    'the ES module runtime': runtime,
    'the CommonJS macro, not expanded': require('err-per-field/macro'),
    'the ES module macro, not expanded': run(read('./macro'), () => runtime),
  };
}

const IMPORT = "import { errPerField, type ErrPerField } from 'err-per-field/macro';\n";
const FILE = path.join(ROOT, 'input.ts');

/** Expands and runs TypeScript that needs no import of its own. */
function load(code, route = 'expand') {
  return run(routes[route](IMPORT + code, FILE));
}

/** Runs a program unexpanded on each runtime, and gives `[name, exports]` rows for `test.each`. */
function runOnRuntimes(code, modules = runtimes()) {
  const script = compile(code, FILE);
  return Object.entries(modules).map(([name, runtime]) => [name, run(script, () => runtime)]);
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error');
}

module.exports = {
  ROOT,
  IMPORT,
  FILE,
  routes,
  runtimes,
  compile,
  run,
  runOnRuntimes,
  load,
  errorOf,
};
