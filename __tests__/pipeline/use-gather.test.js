// Where the function of `useGather` goes. The toolchain tests have React Compiler.
const path = require('node:path');
const { TraceMap, eachMapping } = require('@jridgewell/trace-mapping');
const { expand } = require('err-per-field/expand');
const loader = require('err-per-field/loader');
const { compileScript, parse } = require('@vue/compiler-sfc');
const { ROOT, compile, routes, run } = require('../support/routes');

const filename = path.join(ROOT, 'a.js');
const IMPORT = "import { useGather } from 'err-per-field/macro'";
const CALL = "useGather('maybeNone', { a: 1 })";

/** What a host that wants no source map gets, as under `/register`. */
function keepingLines(code) {
  let output;
  loader.call(
    { resourcePath: filename, sourceMap: false, callback: (_, text) => (output = text) },
    code,
  );
  return output;
}

describe.each([
  `export const f = () => ${CALL} // no semicolon, and a comment`,
  `export const f = () => ${CALL}\n;[].length`,
  `export function f() { return(useGather)('maybeNone', { a: 1 }) }`,
  `export const f = () => useGather(\n  'maybeNone',\n  { a: 1 },\n);`,
  `export const g = () => useGather('zod', []), f = () => ${CALL};`,
  `export const f = (useGatherInF) => useGather('gathered', { a: useGather('maybeNone', [1]) }) && ${CALL};`,
  `const early = ${CALL}; export const f = () => early;\n//# sourceURL=a.js`,
  `export let f; if (!f) f = () => ${CALL}\nelse f = null`,
])('%j', (body) => {
  const code = `'use client'\n${IMPORT}\n${body}`;
  const expected = { ok: true, value: { a: 1 }, errors: {} };
  const normalised = (output) => compile(output, filename, [], { minified: true, comments: false });

  test.each(Object.keys(routes))('runs, and is the same, through %s', (route) => {
    const output = routes[route](code, filename);
    expect(output).toMatch(/^'use client'/);
    expect(run(output).f()).toEqual(expected);
    expect(normalised(output)).toBe(normalised(routes.expand(code, filename)));
  });

  test('can keep every line where it is', () => {
    const output = keepingLines(code);
    expect(run(output).f()).toEqual(expected);
    expect(output.split('\n')).toHaveLength(code.split('\n').length);
  });
});

test.each(Object.keys(routes))('each comment stays with its statement through %s', (route) => {
  const code = `${IMPORT}\nexport const f = () => ${CALL};\n/* @__NO_SIDE_EFFECTS__ */\nfunction next() {}`;
  expect(routes[route](code, filename)).toMatch(/@__NO_SIDE_EFFECTS__ \*\/\s*function next/);
  const remarked = code.replace(';\n', '; // about f\n');
  expect(routes[route](remarked, filename)).not.toMatch(/^\/\/ about f/m);
});

test('the function maps to no line of the source, and the code below it to its own', () => {
  const { code, map } = expand(`${IMPORT}\nconst a = ${CALL};\nthrow a;`, { filename });
  const sourceLines = new Map();
  eachMapping(new TraceMap(map), ({ generatedLine, originalLine }) =>
    sourceLines.set(code.split('\n')[generatedLine - 1], originalLine),
  );
  expect([...sourceLines].filter(([text]) => text !== '}' && text !== 'export {};')).toEqual([
    ['const a = useGatherInModule({ a: 1 });', 2],
    ['throw a;', 3],
  ]);
});

test.each([
  `${IMPORT}\nexport const result = ${CALL}\n`,
  `${IMPORT}\nexport const result = ${CALL}`,
  `export const result = ${CALL}\n${IMPORT}\n`,
])('in a component, the script %j stays inside its block', (script) => {
  const { code } = expand(`<script>${script}</script>\n<template><p /></template>`, {
    filename: 'A.vue',
  });
  const { descriptor, errors } = parse(code);
  expect(errors).toEqual([]);
  expect(run(descriptor.script.content).result.value).toEqual({ a: 1 });
});

const namesIn = (code, file = filename) =>
  [
    ...expand(`${IMPORT}\n${code}`, { filename: file }).code.matchAll(/function (useGather\S*)\(/g),
  ].map(([, name]) => name);

// Fast Refresh resets a component when the name of one of its hooks changes.
test.each([
  [`function Page() { ${CALL}; ${CALL} }`, ['useGatherInPage', 'useGatherInPage2']],
  [
    `const Page = memo(() => { const all = ${CALL} }), useTips = () => ${CALL}`,
    ['useGatherInPage', 'useGatherInUseTips'],
  ],
  [`function withData() { return function Inner() { ${CALL} } }`, ['useGatherInInner']],
  [
    `const pages = { Home() { ${CALL} }, 'a-b': () => ${CALL} }`,
    ['useGatherInHome', 'useGatherInAb'],
  ],
  [`Table.Row = () => ${CALL}`, ['useGatherInRow']],
  [`export default () => ${CALL}`, ['useGatherInModule']],
])('the function is named after what holds the call in %s', (code, names) => {
  expect(namesIn(code)).toEqual(names);
  expect(namesIn(`function Above() { ${CALL} }\n${code}`)).toEqual(['useGatherInAbove', ...names]);
});

test.each([
  ['a.js', `${IMPORT}\njest.mock('./a', () => ({ usePage: () => CALL }));`],
  ['a.js', `${IMPORT}\nconst mocks = vi.hoisted(() => ({ usePage: () => CALL }));`],
  ['a.astro', `---\n${IMPORT}\nexport const getStaticPaths = () => [CALL];\n---`],
  ['a.vue', `<script setup>${IMPORT}\ndefineProps({ a: { default: () => CALL } });</script>`],
])('in %s, where another compiler may move it, it expands as gather does: %s', (file, code) => {
  const expanded = (name) =>
    expand(code.replace('CALL', CALL).replaceAll('useGather', name), { filename: file }).code;
  expect(expanded('useGather')).toBe(expanded('gather'));
});

test("Jest's hoisting takes it in a mock factory", () => {
  const code = `${IMPORT}\njest.mock('./a', () => ({ usePage: () => ${CALL} }));`;
  for (const plugin of ['macros', 'err-per-field/babel']) {
    const presets = [require.resolve('babel-preset-jest')];
    expect(compile(code, filename, [plugin], { presets })).toContain('_getJestObj().mock(');
  }
});

test('Vue takes it in a default of defineProps', () => {
  const script = `${IMPORT}\ndefineProps({ a: { default: () => ${CALL}.value.a } });`;
  const { code } = expand(`<script setup>${script}</script>`, { filename: 'A.vue' });
  expect(
    run(compileScript(parse(code).descriptor, { id: 'a' }).content).default.props.a.default(),
  ).toBe(1);
});
