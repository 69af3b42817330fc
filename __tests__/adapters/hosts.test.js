// What the plugins and hooks have in common.
const { execFileSync } = require('node:child_process');
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');
const loader = require('err-per-field/loader');
const vite = require('err-per-field/vite');
const { checkFixture, fixtures } = require('../support/fixtures');
const { IMPORT, ROOT, compile, run } = require('../support/routes');

function load(code, resourcePath, { map, sourceMap = true } = {}) {
  const callback = jest.fn();
  loader.call({ resourcePath, sourceMap, callback }, code, map);
  return callback.mock.calls[0];
}

test.each(fixtures('expansions'))('$name also runs when no line may move', async (fixture) => {
  const map = { mappings: '' };
  const [, output, passedOn] = load(`${fixture.code}// the end`, fixture.filename, { map });
  expect(passedOn).toBe(map);
  expect(output.split('\n')).toHaveLength(fixture.code.split('\n').length);
  await checkFixture(fixture, run(compile(output, fixture.filename)));
});

test('lines below, between and inside calls keep their numbers', () => {
  const code = `import {\r\n errPerField\r\n} from 'err-per-field/macro';\r\nconst f = () => errPerField({\r\n a: 'zod',\r\n})\r\nline7\r\nerrPerField.gather(\r\n 'zod',\r\n { line10 },\r\n);\r\nline12`;
  const lines = load(code, 'a.ts', { map: {} })[1].split('\r\n');
  expect([lines[6], lines[9], lines[11]]).toEqual(['line7', ' { line10 },', 'line12']);
});

test.each(['//# sourceMappingURL=a.js.map', '/*@ sourceMappingURL=a.js.map */'])(
  'a compiled file keeps its lines, so that its own map stays right: %s',
  (comment) => {
    const code = `${IMPORT}export const f = errPerField({ a: 'zod' });\nline3;\n${comment}`;
    const [, output, map] = load(code, 'a.js');
    expect(output.split('\n').slice(2)).toEqual(['line3;', comment]);
    expect(map).toBeFalsy();
  },
);

test.each([
  ['the block alone', (script) => script],
  ['the whole component', (script) => `<script setup lang="ts">${script}</script>`],
])('the query for a script block may come with %s', (_, given) => {
  const code = given(`${IMPORT}const f = errPerField<{ a: 1 }>({ a: 'maybeNone' });`);
  const output = vite().transform.handler.call({}, code, 'App.vue?vue&type=script&lang=ts');
  expect(output.code).toContain('wrapper.a');
});

test('no map is made for a build that wants none', () => {
  const code = `${IMPORT}errPerField({});`;
  const viaVite = (sourcemap) =>
    vite().transform.handler.call(
      { environment: { config: { command: 'build', build: { sourcemap } } } },
      code,
      'a.ts',
    ).map;
  const viaLoader = (sourceMap) => load(code, 'a.ts', { sourceMap })[2];
  for (const mapOf of [viaVite, viaLoader]) {
    expect(mapOf(true)).toMatchObject({ version: 3 });
    expect(mapOf(false)).toBeFalsy();
  }
});

test('the parser loads only once a file needs it', () => {
  const script = `
    const hasParser = () => Object.keys(require.cache).some((file) => /@babel|magic-string/.test(file));
    for (const entry of ['rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'loader']) require('err-per-field/' + entry);
    const { handler } = require('err-per-field/vite')().transform;
    for (const code of ['plain()', "import type { Wrapper } from 'err-per-field/macro'", ${JSON.stringify(IMPORT)}]) console.log(handler.call({}, code, 'a.ts') ? 1 : 0, hasParser());`;
  const env = { ...process.env, FORCE_COLOR: '0' };
  expect(String(execFileSync(process.execPath, ['-e', script], { cwd: ROOT, env }))).toBe(
    '0 false\n0 false\n1 true\n',
  );
});

test("the Vite plugin's config hook needs no context", () => {
  const { config } = vite();
  expect(config({}, { command: 'build' }).optimizeDeps.exclude).toEqual(['err-per-field/macro']);
});

test('the loader keeps the lines although it gives a map, since a later loader may drop that', () => {
  const [, output, map] = load(`${IMPORT}errPerField({ a: 'zod' });\nline3;`, 'a.ts');
  expect(output.split('\n')[2]).toBe('line3;');
  expect(originalPositionFor(new TraceMap(map), { line: 3, column: 0 }).line).toBe(3);
});
