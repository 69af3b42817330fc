const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { expand } = require('err-per-field/expand');
const { bin, version } = require('../../package.json');
const { ROOT } = require('../support/routes');
const { scratchFolder } = require('../support/scratch');

const GOOD =
  "import { errPerField } from 'err-per-field/macro';\n// é 😀\nexport const f = errPerField({ a: 'zod' });\n";
const EXPANDED = expand(GOOD, { filename: 'a.ts' }).code;
const utf16 = (text) => Buffer.from(text, 'utf16le');

const cwd = scratchFolder();

function cli(args, files = {}) {
  for (const [name, bytes] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), bytes);
  const main = path.join(ROOT, bin['err-per-field']);
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], {
    cwd,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

test.each([
  ['UTF-8', GOOD],
  ['UTF-8 with a byte-order mark', `\uFEFF${GOOD}`],
])('expands %s', (_, bytes) => {
  expect(cli(['expand', 'a b.ts'], { 'a b.ts': bytes })).toEqual({
    status: 0,
    stdout: EXPANDED,
    stderr: '',
  });
});

test.each([
  ['Latin-1', Buffer.from(GOOD, 'latin1')],
  ['UTF-16LE', utf16(`\uFEFF${GOOD}`)],
  ['UTF-16BE', utf16(`\uFEFF${GOOD}`).swap16()],
  ['UTF-16 with no mark', utf16('const a = 1;')],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0])],
])('refuses %s', (_, bytes) => {
  expect(cli(['expand', 'a.ts'], { 'a.ts': bytes })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^a\.ts: .*another encoding\. Save the file as UTF-8\.\n$/),
  });
});

test('reports each bad file without a stack trace, and still prints the good ones', () => {
  const files = { 'good.ts': GOOD, 'bad.ts': GOOD.replace('zod', 'zed') };
  const { status, stdout, stderr } = cli(['expand', 'bad.ts', 'absent.ts', '.', 'good.ts'], files);
  expect(status).toBe(1);
  expect(stdout).toBe(`// good.ts\n${EXPANDED}`);
  expect(stderr).toContain("Did you mean 'zod'?\n --> bad.ts:3:35");
  expect(stderr).toContain('absent.ts: Cannot read it (no such file or directory)');
  expect(stderr).toContain('\n.: Cannot read it');
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('has --help and --version', () => {
  expect(cli(['--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage:/) });
  expect(cli(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.each([
  [[], 'No command.'],
  [['expnad'], "Unknown command 'expnad'."],
  [['check', '-p'], 'argument missing'],
  [['check', 'a.ts'], 'check takes no file. Name a project with -p.'],
  [['expand', '-p', '.', 'a.ts'], '-p is an option of check.'],
  [['expand'], 'No file to expand.'],
  [['expand', '--write', 'a.ts'], "Unknown option '--write'"],
])('explains the command line %j', (args, cause) => {
  expect(cli(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`${cause}.*\n\nUsage:`)),
  });
});
