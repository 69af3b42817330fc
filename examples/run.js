// Prints the expansion of foo.ts, then runs it.
const { readFileSync } = require('node:fs');
const { runInThisContext } = require('node:vm');
const { expand } = require('err-per-field/expand');
const { transformSync } = require('esbuild');

const filename = require.resolve('./foo.ts');
const { code } = expand(readFileSync(filename, 'utf8'), { filename });

console.log(`--- examples/foo.ts, expanded\n\n${code}\n--- Its output\n`);
runInThisContext(transformSync(code, { loader: 'ts', format: 'iife' }).code);
