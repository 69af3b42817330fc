// Rare syntax that decides what a name means, or how the macro is loaded.
const { expand } = require('err-per-field/expand');
const { FILE, IMPORT, errorOf, load, routes } = require('../support/routes');

const FROM = "require('err-per-field/macro')";
const expanded = (code, filename = 'a.ts') => expand(code, { filename }).code;

test.each([
  'const A = class errPerField { m() { return errPerField.own; } };',
  'enum E { errPerField = 1, next = errPerField + 1 }',
  'const f = function errPerField() { return errPerField; };',
])('a name that shadows the macro is left alone in: %s', (code) => {
  expect(expanded(IMPORT + code)).toContain(code);
});

test.each([
  'Object.assign(spec, {})',
  "Object.defineProperty(spec, 'b', {})",
  'Object.defineProperties(spec, {})',
  "Reflect.set(spec, 'b', 'zod')",
  "Reflect.defineProperty(spec, 'b', {})",
  "Reflect.deleteProperty(spec, 'a')",
  'delete spec.a',
  'spec.a++',
  'for (spec.a in {});',
  'for (spec.a of []);',
  '[spec.a] = []',
])('%s is refused, since it changes the spec', (write) => {
  const code = `${IMPORT}const spec = { a: 'zod' }; errPerField(spec); ${write}`;
  expect(() => expanded(code)).toThrow('This changes spec');
});

test('a spec that is only a key of what changes is accepted', () => {
  const code = `${IMPORT}const spec = { a: 'zod' }; errPerField(spec); seen[spec] = true;`;
  expect(expanded(code)).toContain('wrapper.a');
});

test("a decorator does not see its method's parameters", () => {
  const code = `${IMPORT}class A { @use(errPerField({})) m(errPerField) {} }`;
  expect(expanded(code)).toContain('@use((wrapper) =>');
});

test('a bare require goes', () => {
  expect(expanded(`${FROM};\nrest();`)).toBe('rest();');
});

test('a negative number is a key', () => {
  const { f } = load("export const f = errPerField({ [-1]: 'maybeNone' });");
  expect([f({ '-1': 0 }).ok, f({ 1: 0 }).ok]).toEqual([true, false]);
});

test.each([
  `import m = ${FROM};
   export const f = m.errPerField<{ a: 1; b: 2 } & m.ErrPerField<{ a: 'maybeNone' }>>();`,
  `${IMPORT}type With<A, B = A> = B;
   export const f = errPerField<With<{ a: 1; b: 2 }> & ErrPerField<{ a: 'maybeNone' }>>();`,
])('the derive form finds every field in: %s', (code) => {
  expect(expanded(code)).toContain('value: { a, b: wrapper.b }');
});

test.each([
  [`export import m = ${FROM};`, 'cannot be re-exported'],
  [`const m = ${FROM}; type M = typeof m;`, 'Load it with an import statement'],
  [`${IMPORT}errPerField.async.partition({});`, 'write errPerField.gatherAsync'],
  [`${IMPORT}errPerField<ErrPerField<{ [key: string]: 'zod' }>>();`, 'index signature'],
  [`${IMPORT}<T,>() => errPerField<T & ErrPerField<{}>>();`, 'A type parameter decides'],
])('%s stops the build', (code, reason) => {
  expect(() => expanded(code)).toThrow(reason);
});

test('a required macro is refused in markup, as an imported one is', () => {
  const code = `<script>const { sift } = ${FROM};</script><p>{sift('zod', [])}</p>`;
  expect(() => expanded(code, 'a.svelte')).toThrow('script blocks only');
});

test('after React Compiler, an error says to expand first', () => {
  const code = `import { c } from 'react/compiler-runtime';${IMPORT}let t2;
    errPerField.useGather('query', {}, t2);`;
  expect(errorOf(() => routes['err-per-field/babel'](code, FILE)).message).toMatch(
    /React Compiler has already.*Expand the macro first.*Write an object literal/,
  );
});

test("the name of a Flow indexer's key is no use of the macro", () => {
  const type = 'type Counts = { [sift: string]: number };';
  const code = `// @flow\nimport { sift } from 'err-per-field/macro';\n${type}`;
  expect(expanded(code, 'a.js')).toContain(type);
});
