const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { compileScript, parse } = require('@vue/compiler-sfc');
const { expand } = require('err-per-field/expand');
const { buildSync, transformSync } = require('esbuild');
const { KINDS } = require('../../src/pipeline/kinds');
const { blocksUnder, codeBlocks, documented, filesOf, promisedBy } = require('../support/docs');
const { ROOT, load } = require('../support/routes');
const { installedFolder } = require('../support/scratch');
const { checkFiles } = require('../support/tsc');
const DRIVERS = require('./drivers');

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((file) => `docs/${file}`),
];
// The toolchain tests run the set-up page's blocks.
const TYPESCRIPT = PAGES.flatMap(codeBlocks).filter(
  ({ page, language }) => /^tsx?$/.test(language) && page !== 'docs/setup.md',
);
// The files of the getting-started page make one program. Every other block is a program of its own.
const FILES = filesOf(TYPESCRIPT);
const BLOCKS = TYPESCRIPT.filter(({ code }) => !Object.values(FILES).includes(code));

const dir = installedFolder();
const node = (args, input) =>
  execFileSync(process.execPath, args, {
    cwd: ROOT,
    input,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });

function write(file, code) {
  fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
  fs.writeFileSync(path.join(dir, file), code);
  return path.join(dir, file);
}

test('every TypeScript block and example type-checks', () => {
  const files = [
    ...BLOCKS.map(({ page, language, code }, index) =>
      write(`${path.basename(page)}-${index}.${language === 'tsx' ? 'tsx' : 'mts'}`, code),
    ),
    ...Object.entries(FILES).map(([file, code]) => write(file, code)),
    ...['foo.ts', 'dashboard/main.ts', 'dashboard/vite.config.mts'].map(
      (file) => `examples/${file}`,
    ),
  ];
  const flags = ['--jsx', 'react-jsx', '--types', 'node,vite/client'];
  expect(checkFiles([...flags, ...files])).toEqual({ status: 0, stdout: '' });
});

test.each(BLOCKS)('$page, $heading: expands, and prints what it should', (block) => {
  const { heading, code, language } = block;
  const place = BLOCKS.filter((other) => other.heading === heading).indexOf(block);
  const [driver = '', output] = DRIVERS[heading]?.[place] ?? [];
  const expected = output ? `${output}\n` : promisedBy(code);
  expect(expected).not.toBe('');

  const expanded = expand(code, { filename: `block.${language}` }).code;
  const script = transformSync(expanded + driver, { loader: language, jsx: 'automatic' }).code;
  expect(script).not.toMatch(/errPerField|(?:attempt|[gG]ather|sift)(?:Async)?\(/);
  expect(node(['--input-type=module'], script)).toBe(expected);
});

test('the program of the getting-started page prints what its comments say', () => {
  for (const [filename, code] of Object.entries(FILES)) {
    write(`expanded/${filename}`, expand(code, { filename }).code);
  }
  const entryPoints = [path.join(dir, 'expanded/src/main.ts')];
  const [{ text }] = buildSync({ entryPoints, bundle: true, write: false }).outputFiles;
  expect(node([], text)).toBe(promisedBy(FILES['src/main.ts']));
});

test("the README's expansion is the real one", () => {
  const [input, output] = codeBlocks('README.md');
  expect(expand(input.code, { filename: 'foo.ts' }).code).toContain(output.code);
});

/** The two blocks of a section of the README, each as the body of a function. */
const twinsOf = (heading, start) =>
  blocksUnder(heading, 'README.md').map(
    ({ code }) =>
      load(`import { gather, siftAsync } from 'err-per-field/macro';
export const f = ${start} => {\n${code}}`).f,
  );

test("the README's check of fields does what the hand-written code does", () => {
  const twins = twinsOf('Fields to check on the spot', '(env)');
  expect(twins).toHaveLength(2);
  for (const read of twins) {
    const env = { HOST: 'h', USER: 'u', KEY: 'k', SECRET: 's' };
    expect(read(env)).toEqual({ host: 'h', user: 'u', key: 'k' });
    expect(() => read({ HOST: '', USER: 'u' })).toThrow('Set host,key');
  }
});

test("the README's list does what the hand-written code does", async () => {
  const getUser = async (id) => (id === 2 ? Promise.reject('gone') : `user ${id}`);
  const twins = twinsOf('A list of which any part may fail', 'async (ids, getUser, log)');
  const outcomes = twins.map(async (f) => {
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
    for (const [, file, anchor] of read(page).matchAll(/\]\(([\w./-]*)#([\w-]+)\)/g)) {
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

test("`npm run example` runs the README's first program", () => {
  const [{ code }] = codeBlocks('README.md');
  expect(fs.readFileSync(path.join(ROOT, 'examples/foo.ts'), 'utf8')).toBe(code);
  expect(node(['examples/run.js'])).toContain(`Its output\n\n${promisedBy(code)}`);
});

test('the install commands name this version', () => {
  const pages = PAGES.map((page) => fs.readFileSync(path.join(ROOT, page), 'utf8')).join('');
  const { version } = require('../../package.json');
  expect(new Set(pages.match(/err-per-field-\S+\.tgz/g))).toEqual(
    new Set([`err-per-field-${version}.tgz`]),
  );
  expect(pages).toContain(`\n## ${version}\n`);
});
