const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { expand } = require('err-per-field/expand');
const { transformSync } = require('esbuild');
const { KINDS } = require('../src/pipeline/kinds');
const { codeBlocks } = require('./support/docs');
const { ROOT } = require('./support/routes');
const { checkFiles } = require('./support/tsc');

const PAGES = [
  'README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((file) => `docs/${file}`),
];
const BLOCKS = PAGES.flatMap(codeBlocks).filter(({ language }) =>
  /^(?:tsx?|typescript)$/.test(language),
);
const node = (args, input) =>
  execFileSync(process.execPath, args, {
    cwd: ROOT,
    input,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });

test('every TypeScript block and example type-checks', () => {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'err-per-field-'));
  try {
    fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(dir, 'node_modules'), 'junction');
    const files = BLOCKS.map(({ page, code }, index) => {
      const file = path.join(dir, `${path.basename(page)}-${index}.mts`);
      fs.writeFileSync(file, code);
      return file;
    });
    const examples = ['checkout.ts', 'dashboard/main.ts', 'dashboard/vite.config.mts'];
    expect(checkFiles([...files, ...examples.map((file) => `examples/${file}`)])).toEqual({
      status: 0,
      stdout: '',
    });
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
});

test.each(BLOCKS)('$page, $heading: expands, and prints what its comments say', ({ code }) => {
  const script = transformSync(expand(code, { filename: 'block.ts' }).code, { loader: 'ts' }).code;
  expect(script).not.toContain('errPerField');
  const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(
    (match) => `${match[1]}\n`,
  );
  expect(node(['--input-type=module'], script)).toBe(promised.join(''));
});

test("the README's expansion is the real one", () => {
  const [input, output] = codeBlocks('README.md');
  expect(expand(input.code, { filename: 'foo.ts' }).code).toContain(output.code);
});

test('the kinds page lists every kind', () => {
  const page = fs.readFileSync(path.join(ROOT, 'docs/kinds.md'), 'utf8');
  expect([...page.matchAll(/^\| `(\w+)`/gm)].map((match) => match[1])).toEqual(Object.keys(KINDS));
});

test("the README's example runs", () => {
  const output = node(['examples/run.js']);
  expect(output).toContain("Ship { customer: 'Ada', address: '12 Mill Lane', quantity: 3 }");
  expect(output).toContain("errors: { address: 'missing' }");
});
