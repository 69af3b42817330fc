// The core is CommonJS, because Jest and babel-plugin-macros load it with `require`.
// The bundler plugins are ES modules, as unplugin is. This script gives each entry its twin.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const { transformSync } = require('esbuild');

const write = (path, text) => fs.writeFileSync(`dist/${path}`, text);

fs.rmSync('dist', { recursive: true, force: true });
execSync('tsc', { stdio: 'inherit' });
fs.chmodSync('dist/cli/main.js', 0o755);

// Both formats share one copy of the types, so a mark means the same in either.
const macro = fs.readFileSync('src/macro.ts', 'utf8');
write('macro.mjs', transformSync(macro, { loader: 'ts', format: 'esm' }).code);
fs.copyFileSync('dist/macro.d.ts', 'dist/macro.d.mts');
// `require` is typed as the module's exports, types included. Calling it directly stays untyped.
write('macro-require.d.ts', "import macro = require('./macro.js');\nexport = macro;\n");
write('index.mjs', 'export {};\n');
write('index.d.mts', "export type * from './index.js';\n");

for (const name of ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack']) {
  const path = `bundlers/${name}`;
  write(
    `${path}.cjs`,
    `const plugin = require('./${name}.mjs').default;\n` +
      'module.exports = plugin;\nmodule.exports.default = plugin;\n',
  );
  const types = fs.readFileSync(`dist/${path}.d.mts`, 'utf8');
  write(`${path}.d.cts`, types.replace('export default', 'export ='));
}
