const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { compileScript, parse } = require('@vue/compiler-sfc');
const { expand } = require('err-per-field/expand');
const { transformSync } = require('esbuild');
const { KINDS } = require('../src/pipeline/kinds');
const { codeBlocks, documented } = require('./support/docs');
const { ROOT, load } = require('./support/routes');
const { installedFolder } = require('./support/scratch');
const { checkFiles } = require('./support/tsc');

const PAGES = [
  'README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((file) => `docs/${file}`),
];
// The toolchain tests run the set-up page's blocks.
const BLOCKS = PAGES.flatMap(codeBlocks).filter(
  ({ page, language }) => /^tsx?$/.test(language) && page !== 'docs/setup.md',
);
const dir = installedFolder();
const node = (args, input) =>
  execFileSync(process.execPath, args, {
    cwd: ROOT,
    input,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });

test('every TypeScript block and example type-checks', () => {
  const files = BLOCKS.map(({ page, language, code }, index) => {
    const file = path.join(
      dir,
      `${path.basename(page)}-${index}.${language === 'tsx' ? 'tsx' : 'mts'}`,
    );
    fs.writeFileSync(file, code);
    return file;
  });
  const examples = ['checkout.ts', 'dashboard/main.ts', 'dashboard/vite.config.mts'];
  expect(
    checkFiles([
      '--jsx',
      'react-jsx',
      '--types',
      'node',
      ...files,
      ...examples.map((file) => `examples/${file}`),
    ]),
  ).toEqual({
    status: 0,
    stdout: '',
  });
});

test.each(BLOCKS)(
  '$page, $heading: expands, and prints what its comments say',
  ({ code, language }) => {
    const expanded = expand(code, { filename: `block.${language}` }).code;
    const script = transformSync(expanded, { loader: language }).code;
    expect(script).not.toMatch(/errPerField|(?:[gG]ather|sift)(?:Async)?\(/);
    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(
      (match) => `${match[1]}\n`,
    );
    expect(node(['--input-type=module'], script)).toBe(promised.join(''));
  },
);

test("the README's expansion is the real one", () => {
  const [input, output] = codeBlocks('README.md');
  expect(expand(input.code, { filename: 'foo.ts' }).code).toContain(output.code);
});

test.each([[], ['tips'], ['orders'], ['user', 'orders', 'tips']])(
  "the README's gather does what the hand-written code does: %#",
  async (...failing) => {
    const get = (name) => () =>
      failing.includes(name) ? Promise.reject(`no ${name}`) : Promise.resolve(name);
    const [byHand, gathered] = codeBlocks('README.md')
      .filter(({ heading }) => heading === 'A record of results')
      .map(
        ({ code }) =>
          load(`import { gatherAsync } from 'err-per-field/macro';
export const f = async (getUser, getOrders, getTips, render, fail) => {\n${code}}`).f,
      )
      .map((f) => f(get('user'), get('orders'), get('tips'), Array.of, Array.of));
    expect(await gathered).toStrictEqual(await byHand);
  },
);

test("the README's list does what the hand-written code does", async () => {
  const getUser = async (id) => (id === 2 ? Promise.reject('gone') : `user ${id}`);
  const outcomes = codeBlocks('README.md')
    .filter(({ heading }) => heading === 'A list of which any part may fail')
    .map(async ({ code }) => {
      const { f } = load(`import { siftAsync } from 'err-per-field/macro';
export const f = async (ids, getUser, log) => {\n${code}}`);
      const log = jest.fn();
      return [await f([1, 2, 3], getUser, log), log.mock.calls];
    });
  const expected = [['user 1', 'user 3'], [[2, 'gone']]];
  expect(await Promise.all(outcomes)).toEqual([expected, expected]);
});

test('every link between pages leads to a heading that exists', () => {
  const read = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map((match) =>
      match[1]
        .toLowerCase()
        .replaceAll(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of PAGES) {
    for (const [, file, anchor] of read(page).matchAll(/\]\(([\w./]*)#([\w-]+)\)/g)) {
      expect(anchors(file ? path.join(path.dirname(page), file) : page)).toContain(anchor);
    }
  }
});

test("Vue resolves the props of the set-up page's component, but not a bare marked type", () => {
  const propsOf = (code) => compileScript(parse(code).descriptor, { id: 'a' }).content;
  const [code] = Object.values(documented('Components'));
  expect(propsOf(code)).toMatch(
    /name: \{ type: String, required: true \},\s+draft: \{ type: null, required: true \}/,
  );
  expect(() => propsOf(code.replace('/* @vue-ignore */', ''))).toThrow(
    'Failed to resolve extends base type',
  );
});

test('the kinds page lists every kind', () => {
  const page = fs.readFileSync(path.join(ROOT, 'docs/kinds.md'), 'utf8');
  expect([...page.matchAll(/^\| `(\w+)`/gm)].map((match) => match[1])).toEqual(Object.keys(KINDS));
});

test("the README's example runs", () => {
  const output = node(['examples/run.js']);
  expect(output).toContain("Ship { customer: 'Ada', address: '12 Mill Lane', quantity: 3 }");
  expect(output).toContain('Hold: the address is missing { address: undefined, quantity: 1 }');
});
