// Vite's dev server, with no browser. The toolchain tests have the older versions.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../support/routes');
const { scratchFolder } = require('../support/scratch');

const scratch = scratchFolder();
const CALL = `import { gather } from 'err-per-field/macro';
export const word = gather('maybeNone', ['expanded']).value[0];
export const after = 1;`;

/** Starts a server on these files, and gives all that it and `action` print. */
function serve(files, config, action) {
  const cwd = fs.mkdtempSync(path.join(scratch, 'app'));
  const main = `import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
    import errPerField from 'err-per-field/vite';
    import { createServer } from 'vite';
    const server = await createServer({
      plugins: [errPerField()], logLevel: 'warn', server: { middlewareMode: true, ws: false }, ...${JSON.stringify(config)},
    });
    try { ${action} } finally { await server.close(); }`;
  const all = { 'package.json': {}, ...files, 'main.mjs': main };
  for (const [name, content] of Object.entries(all)) {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(
      path.join(cwd, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  fs.mkdirSync(path.join(cwd, 'node_modules'), { recursive: true });
  for (const name of ['err-per-field', 'vite', '@jridgewell']) {
    fs.symlinkSync(
      path.join(ROOT, 'node_modules', name),
      path.join(cwd, 'node_modules', name),
      'junction',
    );
  }
  const { stdout, stderr } = spawnSync(process.execPath, ['main.mjs'], { cwd, encoding: 'utf8' });
  return stdout + stderr;
}

const PRINT = "console.log((await server.ssrLoadModule('/app.js')).word);";

test('a line below an expansion maps to its own line and column', () => {
  const action = `const { code, map } = await server.transformRequest('/app.js');
    const lines = code.split('\\n');
    const line = lines.findIndex((text) => text.includes('after')) + 1;
    const { line: found, column } = originalPositionFor(new TraceMap(map), { line, column: 13 });
    console.log(\`\${line > 3} \${found}:\${column}\`);`;
  expect(serve({ 'app.js': CALL }, {}, action)).toBe('true 3:13\n');
});

test.each([
  ['CommonJS in `main`', { main: 'lib' }, 'built'],
  [
    'CommonJS in `exports`',
    { exports: { '.': { types: './a.d.ts', default: './lib/index.js' } } },
    'built',
  ],
  [
    'its source in `exports`',
    { exports: { require: './lib/index.js', import: './src/index.mjs' } },
    'expanded',
  ],
])('a dependency that ships its source loads on the server: %s', (_, entries, word) => {
  const files = {
    'package.json': { dependencies: { lib: '*' } },
    'node_modules/lib/package.json': { ...entries, devDependencies: { 'err-per-field': '*' } },
    'node_modules/lib/lib/index.js': "exports.word = 'built';",
    'node_modules/lib/src/index.mjs': CALL,
    'app.js': "export { word } from 'lib';",
  };
  expect(serve(files, {}, PRINT)).toBe(`${word}\n`);
});

test('the dependency scan of the server starts without an error', () => {
  const optimizeDeps = { noDiscovery: false, entries: ['app.js'] };
  const action = `await server.environments.ssr.depsOptimizer.scanProcessing; ${PRINT}`;
  expect(serve({ 'app.js': CALL }, { environments: { ssr: { optimizeDeps } } }, action)).toBe(
    'expanded\n',
  );
});
