// `/register` on this version of Node. The toolchain tests have the other versions, tsx and Bun.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { installedFolder } = require('../support/scratch');

const cwd = installedFolder();
const CALL = `import { gather } from 'err-per-field/macro';
export const read = () => gather('maybeNone', {
  a: 1,
});
export const place = new Error().stack.match(/mjs.*:([0-9]+):[0-9]+/)[1];`;

function node(files) {
  for (const [name, code] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), code);
  const args = ['--import', 'err-per-field/register', 'main.mjs'];
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
}

test.each(['', '?v=2', '#part', '?from=a.css#b'])(
  'expands ./a.mjs%s, and keeps its lines',
  (suffix) => {
    const main = `import { place, read } from './a.mjs${suffix}';
    console.log(JSON.stringify([read().value, String(read).includes('gather('), place]));`;
    expect(node({ 'a.mjs': CALL, 'main.mjs': main })).toMatchObject({
      stdout: '[{"a":1},false,"5"]\n',
      stderr: '',
    });
  },
);

test('reports a mistake at its place, with no frame of ours', () => {
  const { status, stderr } = node({ 'main.mjs': CALL.replace('maybeNone', 'maybeNon') });
  expect(status).toBe(1);
  expect(stderr).toMatch(/Did you mean 'maybeNone'\?[^]*main\.mjs:2:34/);
  expect(stderr).not.toMatch(/dist.(?:adapters|pipeline)/);
});

test('leaves a file that is imported as data alone', () => {
  const main = "import a from './a.json' with { type: 'json' }; console.log(a);";
  expect(node({ 'a.json': JSON.stringify(CALL), 'main.mjs': main }).stdout).toBe(`${CALL}\n`);
});
