const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { bin } = require('../../package.json');
const { checkCases } = require('../support/check-cases');
const { IMPORT, ROOT } = require('../support/routes');
const { installedFolder, scratchFolder } = require('../support/scratch');

const scratch = scratchFolder();
const root = installedFolder();

checkCases(() => root);

/** Checks a project that has nothing installed but what `install` puts at TypeScript's place. */
function checkBare(install) {
  const cwd = fs.mkdtempSync(path.join(scratch, 'bare'));
  fs.mkdirSync(path.join(cwd, 'node_modules'));
  fs.writeFileSync(path.join(cwd, 'tsconfig.json'), '{}');
  fs.writeFileSync(path.join(cwd, 'a.ts'), `${IMPORT}errPerField<{ a: 1 }>({})({ a: null });`);
  install(path.join(cwd, 'node_modules/typescript'));
  const main = path.join(ROOT, bin['err-per-field']);
  return spawnSync(process.execPath, [main, 'check'], { cwd, encoding: 'utf8' });
}

test.each([
  ['This project has no TypeScript', () => {}],
  ...['4.9.5', '5.3.3'].map((version) => [
    `TypeScript ${version} lacks what this needs`,
    (dir) => {
      fs.mkdirSync(dir);
      fs.writeFileSync(path.join(dir, 'package.json'), JSON.stringify({ version }));
    },
  ]),
  [
    'TypeScript cannot find the types of err-per-field',
    (dir) => fs.symlinkSync(path.join(ROOT, 'node_modules/typescript'), dir, 'junction'),
  ],
])('cannot check: %s', (cause, install) => {
  expect(checkBare(install)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
