// The package is CommonJS, because Jest, babel-plugin-macros and Yarn PnP load it with `require`.
// This script adds an ES module for each entry that a user's own code imports.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const { transformSync } = require('esbuild');

const write = (path, text) => fs.writeFileSync(`dist/${path}`, text);

fs.rmSync('dist', { recursive: true, force: true });
execSync('tsc', { stdio: 'inherit' });
fs.chmodSync('dist/adapters/cli/main.js', 0o755);

// Both formats share one copy of the types, so a mark means the same in either.
write('types/index.mjs', 'export {};\n');
write('types/index.d.mts', "export type * from './index.js';\n");

const macro = fs.readFileSync('src/adapters/stub/macro.ts', 'utf8');
write('adapters/stub/macro.mjs', transformSync(macro, { loader: 'ts', format: 'esm' }).code);
fs.copyFileSync('dist/adapters/stub/macro.d.ts', 'dist/adapters/stub/macro.d.mts');
// `require` is typed as the module's exports, types included. Calling it directly stays untyped.
write('adapters/stub/require.d.ts', "import macro = require('./macro.js');\nexport = macro;\n");
