const { expand } = require('err-per-field/expand');
const { FILE, IMPORT, load, routes } = require('../support/routes');

const repeat = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join('\n');
const fields = (count, type) => `{ ${repeat(count, (n) => `f${n}: ${type},`)} }`;
const MARKED = "{ f0: 1 } & ErrPerField<{ f0: 'maybeNone' }>";

/** Programs that export a converter `f` for a field `f0`, at a given size. */
const WIDE = {
  'a spec': (n) => `export const f = errPerField(${fields(n, "'maybeNone'")});`,
  'a type': (n) =>
    `type T = ${fields(n, 1)} & ErrPerField<${fields(n - 1, "'maybeNone'")}>; export const f = errPerField<T>();`,
};

const constants = (link) => (depth) =>
  `const c0 = { f0: 'maybeNone' }; ${repeat(depth - 1, (n) => `const c${n + 1} = ${link(`c${n}`)};`)}
   export const f = errPerField(c${depth - 1});`;
const types = (declare) => (depth) =>
  `type T0 = ${MARKED}; ${repeat(depth - 1, (n) => declare(`T${n + 1}`, `T${n}`))}
   export const f = errPerField<T${depth - 1}>();`;

const DEEP = {
  'aliased constants': constants((c) => c),
  'constants that spread each other many times': constants((c) => `{ ...${c}, ...${c}, ...${c} }`),
  'constants that hold a kind': (depth) =>
    `const c0 = 'maybeNone'; ${repeat(depth - 1, (n) => `const c${n + 1} = c${n};`)}
     export const f = errPerField({ f0: c${depth - 1} });`,
  'types that intersect each other many times': types((a, b) => `type ${a} = ${b} & ${b} & ${b};`),
  'interfaces that extend each other many times': types(
    (a, b) => `interface ${a} extends ${b}, ${b} { f0: 1 }`,
  ),
  'generic types': (depth) =>
    `type T0<A> = A; ${repeat(depth - 1, (n) => `type T${n + 1}<A> = T${n}<A> & T${n}<A>;`)}
     export const f = errPerField<T${depth - 1}<${MARKED}>>();`,
};

describe.each(Object.entries(WIDE))('fields in %s', (_, write) => {
  test.each(Object.keys(routes))('1,000 run through %s', (route) => {
    const wrapper = Object.fromEntries(Array.from({ length: 1000 }, (_item, n) => [`f${n}`, n]));
    const { f } = load(write(1000), route);
    expect(f(wrapper).value).toEqual(wrapper);
    expect(f({ ...wrapper, f998: null }).ok).toBe(false);
  });

  test('1,001 are refused', () => {
    expect(() => load(write(1001))).toThrow('more than 1000 fields');
  });
});

describe.each(Object.entries(DEEP))('a chain of %s', (_, write) => {
  test('works at a depth of 100', () => {
    const { f } = load(write(100));
    expect([f({ f0: 1 }).ok, f({}).ok]).toEqual([true, false]);
  });

  test.each([101, 10_000])('is refused at a depth of %i', (depth) => {
    expect(() => load(write(depth))).toThrow('more than 100 deep');
  });
});

test('an earlier call does not lengthen the chain that a later one may have', () => {
  const code = DEEP['aliased constants'](150).replace('export', 'errPerField(c75); export');
  expect(() => load(code)).toThrow('more than 100 deep');
});

test('the spec form does not need to see a type that is past the limits', () => {
  const code = DEEP['generic types'](200).replace('>();', ">({ f0: 'maybeNone' });");
  expect(load(code).f({ f0: 1 }).ok).toBe(true);
});

test('nesting that the parser cannot follow is an error with a cause', () => {
  const code = `${IMPORT}errPerField(${'{ ...'.repeat(50_000)}{}${' }'.repeat(50_000)});`;
  expect(() => expand(code, { filename: FILE })).toThrow('nests too deeply');
});

test('a long chain of calls elsewhere in the file does no harm', () => {
  const chain = `a${'.b()'.repeat(50_000)};`;
  expect(expand(`${IMPORT}errPerField({});${chain}`, { filename: FILE }).code).toContain(chain);
});

// A search that starts again at each word would take hours here, and so end in Jest's time-out.
test('a long text that repeats the name of a function does no harm', () => {
  const code = `import type { Result } from 'err-per-field';\n/* ${'gather '.repeat(1e6)} */`;
  expect(require('err-per-field/vite')().transform.handler.call({}, code, 'a.ts')).toBeUndefined();
});
