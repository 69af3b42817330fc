// Where the function of `useGather` goes. The toolchain tests have React Compiler.
const path = require('node:path');
const { TraceMap, eachMapping } = require('@jridgewell/trace-mapping');
const { expand } = require('err-per-field/expand');
const loader = require('err-per-field/loader');
const { parse } = require('@vue/compiler-sfc');
const { ROOT, compile, routes, run } = require('./support/routes');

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
  `export const f = (useGather1) => useGather('gathered', { a: useGather('maybeNone', [1]) }) && ${CALL};`,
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

test('the function maps to no line of the source, and the code below it to its own', () => {
  const { code, map } = expand(`${IMPORT}\nconst a = ${CALL};\nthrow a;`, { filename });
  const sourceLines = new Map();
  eachMapping(new TraceMap(map), ({ generatedLine, originalLine }) =>
    sourceLines.set(code.split('\n')[generatedLine - 1], originalLine),
  );
  expect([...sourceLines].filter(([text]) => text !== '}' && text !== 'export {};')).toEqual([
    ['const a = useGather1({ a: 1 });', 2],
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
