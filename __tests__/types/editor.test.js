// What a user sees in the editor. The toolchain tests have the hovers of TypeScript 5 and 6.
const fs = require('node:fs');
const path = require('node:path');
const { startServer } = require('../support/language-server');
const { ROOT } = require('../support/routes');
const { installedFolder, scratchFolder } = require('../support/scratch');

const HEAD = `import { errPerField, gather, gatherAsync, sift, siftAsync, type Converter, type Result, type Wrapper } from 'err-per-field/macro';
import type { UseQueryResult } from '@tanstack/react-query';
interface User { name: string }
declare const user: Result<User, Error>, cart: Result<number[], string>, tips: Result<string[], 404>;
declare const me: UseQueryResult<User>, plan: UseQueryResult<string>, posts: UseQueryResult<string[]>;
`;
const GATHERED = "const page = gather('maybeError', { user, cart, tips }, { tips: [] });";

async function serverIn(dir, manifest = {}) {
  const compilerOptions = { strict: true, module: 'nodenext', skipLibCheck: true, types: [] };
  fs.writeFileSync(path.join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  fs.writeFileSync(path.join(dir, 'package.json'), JSON.stringify(manifest));
  return startServer(dir);
}

const dir = installedFolder();
let server;
beforeAll(async () => (server = await serverIn(dir)));
afterAll(() => server.stop());

const ask = (method, code, params) => server.ask(method, HEAD + code, params);
const hover = async (code) => (await ask('hover', code)).contents.value;

test.each([
  GATHERED,
  "const page = gather('queryData', { me, plan, posts }, { posts: [] });",
  "const page = gather({ user: 'maybeError', me: 'query' }, { id: 1, user, me });",
  "const page = gather('maybeError', [user, cart, tips]);",
  "const page = await gatherAsync('settled', { a: fetch(''), b: fetch(''), c: fetch('') });",
  "const page = sift('queryData', [me]);",
  "const page = await siftAsync('settled', [''], (url) => fetch(url), { concurrency: 2 });",
  "const page = errPerField({ name: 'maybeNone' }) satisfies Converter<User>;",
])('the hover of %s', async (code) => {
  const text = await hover(code.replace('page', 'p‸age'));
  expect(text).toMatchSnapshot();
  expect(text.length).toBeLessThanOrEqual(200);
});

test.each([
  ...['ok', 'value', 'errors', 'field', 'error', 'pending'].map(
    (key) => `gather('query', { me }).‸${key}`,
  ),
  ...['values', 'errors'].map((key) => `errPerField.partition({})({}).‸${key}`),
  ...['values', 'failures', 'pending'].map((key) => `sift('query', [me]).‸${key}`),
  'errPerField({})({}).‸ok',
])('%s has a doc comment', async (code) => {
  expect(await hover(code)).toMatch(/[A-Z][a-z]+ .{15,}\./);
});

test.each([
  'errPer‸Field;',
  "errPer‸Field<User>({ name: 'maybeNone' });",
  "errPer‸Field<User & import('err-per-field').ErrPerField<{ name: 'maybeNone' }>>();",
  "let draft: Wrap‸per<User, { name: 'maybeNone' }>;",
])('the hover of %s is enough to start with', async (code) => {
  expect(await hover(code)).toMatch(/'maybeNone'.*`null`.*'maybeError'.*ok: true.*example.*bar2/s);
});

test.each([
  'errPer‸Field;',
  "errPer‸Field<User>({ name: 'maybeNone' });",
  'errPerField.par‸tition;',
  'errPerField.as‸ync;',
  "let draft: Wrap‸per<User, { name: 'maybeNone' }>;",
])('the hover of %s shows the second type argument', async (code) => {
  expect(await hover(code)).toContain('<Foo, typeof spec>(spec)');
});

test('the hover of a wrapper with a spec shows plain fields', async () => {
  expect(await hover("type Dr‸aft = Wrapper<User, { name: 'maybeNone' }>;")).toMatch(
    /^type Draft = \{\s+name: string \| null \| undefined;\s+\}/,
  );
});

test.each([
  'gather(‸)',
  "gather('maybeError', ‸)",
  "gather('maybeError', { user, tips }, ‸)",
  "gatherAsync('settled', ‸)",
  "errPerField<User>({ name: 'maybeNone' }‸)",
  "errPerField<User>({ name: 'maybeNone' })({ name: null }‸)",
  "errPerField({ name: 'maybeError' })(‸)",
  "errPerField.partition({ name: 'maybeNone' })(‸)",
  "errPerField.async({ name: 'settled' })(‸)",
])('the signature help of %s', async (code) => {
  const { signatures, activeSignature } = await ask('signatureHelp', code);
  const { label, parameters } = signatures[activeSignature];
  expect(label).toMatchSnapshot();
  for (const { documentation } of parameters)
    expect(documentation?.value ?? documentation).toMatch(/\w/);
});

describe.each([
  "gather('maybeError', fields)",
  "gather('maybeError', fields, { tips: [] })",
  "gather({ owner: 'maybeError' }, fields)",
  "(await gatherAsync('maybeError', fields))",
])('on %s', (call) => {
  const FIELDS = 'const fields = { owner: user, tips };';
  const line = HEAD.split('\n').length - 1;
  const code = `${FIELDS}\nconst page = ${call};\npage.value.owner;\npage.errors.‸owner;`;

  test('go-to-definition follows errors.owner to the field', async () => {
    const places = (await ask('definition', code)).map(({ range }) => range.start);
    expect(places).toContainEqual({ line, character: FIELDS.indexOf('owner') });
  });

  test('a rename of the field changes value.owner and errors.owner', async () => {
    const atField = code.replace('‸', '').replace('owner', '‸owner');
    const [edits] = Object.values((await ask('rename', atField, { newName: 'a' })).changes);
    expect(edits.map(({ range }) => range.start.line - line)).toEqual(
      expect.arrayContaining([0, 2, 3]),
    );
  });
});

test.each([
  ["gather('‸', [])", 'queryData'],
  ["gather('maybeError', { user, tips }, { ‸ })", 'tips'],
  ['errPerField<User>({ ‸ })', 'name'],
  ["errPerField({ age: 'maybeError' })({ ‸ })", 'age'],
  ["errPerField<User>({ name: 'maybeNone' })({ ‸ })", 'name'],
  ["(errPerField({ name: 'maybeNone' }) satisfies Converter<User>)({ ‸ })", 'name'],
  ["gather({ age: 'maybeError' }, { ‸ })", 'age'],
])('%s completes %s', async (code, word) => {
  const { items } = await ask('completion', code);
  expect(items.map(({ label }) => label.replace('?', ''))).toContain(word);
});

describe('in a project that has only this package', () => {
  const bare = scratchFolder();

  test('errPerField is imported from /macro, and never from a plugin', async () => {
    for (const part of ['package.json', 'dist']) {
      fs.cpSync(path.join(ROOT, part), path.join(bare, 'node_modules/err-per-field', part), {
        recursive: true,
      });
    }
    const own = await serverIn(bare, { dependencies: { 'err-per-field': '*' } });
    const { items } = await own.ask('completion', 'export {};\nerrPerFiel‸').finally(own.stop);
    const sources = items
      .filter(({ label }) => label === 'errPerField')
      .map(({ labelDetails }) => labelDetails.description);
    expect([...new Set(sources)]).toEqual(['err-per-field/macro', 'err-per-field/runtime']);
  });
});

test.each([
  'Converter.For',
  'AsyncConverter.For',
  'Partitioner.For',
  'Gathered.Values',
  'Sifted.ItemOf',
  'Kind.PayloadAt',
])('the hover of the namespace in %s says that it is not for direct use', async (name) => {
  const code = `import type * as m from 'err-per-field'; type Helper = m.‸${name}<1>;`;
  expect((await server.ask('hover', code)).contents.value).toContain('not for direct use');
});
