// The package is CommonJS, because Jest, babel-plugin-macros and Yarn PnP load it with `require`.
// This script adds an ES module for each entry that a user's own code imports. Its arguments go to tsc.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const { build } = require('esbuild');

const write = (path, text) => fs.writeFileSync(`dist/${path}`, text);

fs.rmSync('dist', { recursive: true, force: true });
execSync(['tsc', ...process.argv.slice(2)].join(' '), { stdio: 'inherit' });
fs.chmodSync('dist/adapters/cli/main.js', 0o755);

// The kinds stand once, as text for the emitter. The runtime gets that text as functions.
const { onOneLine } = require('../dist/pipeline/condition.js');
const rows = Object.entries(require('../dist/pipeline/kinds.js').KINDS).map(([kind, row]) => {
  const functions = Object.entries(row).map(([name, code]) => `${name}: ($) => ${onOneLine(code)}`);
  return `  ${kind}: { ${functions.join(', ')} },\n`;
});
write('runtime/rows.js', `exports.ROWS = {\n${rows.join('')}};\n`);

// Both formats share one copy of the types, so a mark means the same in either.
write('types/index.mjs', 'export {};\n');
const wrongEntry = require('./wrong-entry.js');
write('types/index.d.mts', `export type * from './index.js';\n${wrongEntry}`);
fs.appendFileSync('dist/types/index.d.ts', wrongEntry);
fs.copyFileSync('dist/types/too-old.d.ts', 'dist/types/too-old.d.mts');

const imports = {
  name: 'imports',
  setup({ onResolve, onLoad }) {
    // A program that imports both entries gets one copy of the runtime.
    onResolve({ filter: /^\.\/index\.js$/ }, () => ({ path: './index.mjs', external: true }));
    onResolve({ filter: /\/rows\.js$/ }, () => ({ path: 'rows', namespace: 'kinds' }));
    onLoad({ filter: /rows/, namespace: 'kinds' }, () => ({
      contents: `export const ROWS = {\n${rows.join('')}};`,
    }));
  },
};

for (const name of ['index', 'fallback']) {
  const entry = `runtime/${name}`;
  fs.copyFileSync(`dist/${entry}.d.ts`, `dist/${entry}.d.mts`);
  // `require` is typed as the module's exports, types included. Calling it directly stays untyped.
  write(
    `${entry}-require.d.ts`,
    `import exported = require('./${name}.js');\nexport = exported;\n`,
  );
  void build({
    entryPoints: [`src/${entry}.ts`],
    outfile: `dist/${entry}.mjs`,
    bundle: true,
    // For a browser, esbuild would write a value in place of `process.env.NODE_ENV`.
    platform: 'neutral',
    format: 'esm',
    plugins: [imports],
  });
}
