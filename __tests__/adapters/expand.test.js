const { TraceMap, eachMapping, originalPositionFor } = require('@jridgewell/trace-mapping');
const { expand } = require('err-per-field/expand');
const { ARROW, CALL, IMPORT, codeOf } = require('../support/markup');
const { FILE, errorOf, routes, run } = require('../support/routes');

test.each([
  ['a.ts', 'const n = <number>x, id = <T>(t: T) => t; enum E { A } abstract class B {}'],
  ['a.mts', 'await x; import.meta.url; const n = <number>x;'],
  ['a.cts', "import fs = require('fs'); const n = <number>x;"],
  ['a.tsx', 'const view = <A<string> b="c">{d}</A>, id = <T,>(t: T) => t;'],
  ['a.js', 'const view = <a />, less = a < b > (c);'],
  ['a.jsx', 'const view = <></>;'],
  ['a.ts', '@a export class A { @b() c = 1; m(@d() e: string) {} }'],
  ['a.ts', 'class A { @a().b.c() d = 1; @e!.f g = 2; }'],
  ['a.ts', 'export @a class A { @b accessor c = 1; static { } }'],
  ['a.ts', 'using a = open(); await using b = open();'],
  [
    'a.js',
    "import a from './a.json' with { type: 'json' }; import b from './b' assert { type: 'json' };",
  ],
  ['a.js', "import defer * as a from './a';"],
  ['a.ts', "declare module 'x' { export { y }; } function f(): void; function f() {}"],
  ['a.d.ts', 'export const a: 1;'],
  ['A.TS', 'let a: 1;'],
  ['no-extension', 'let a: 1 = <any>2;'],
])('%s keeps every other byte of: %s', (filename, text) => {
  const around = (middle) => `/* a */  ${text}\t// b\n\nexport const f  =  ${middle} ;`;
  expect(codeOf(IMPORT + around(CALL), filename)).toBe(around(ARROW));
});

test('parses sloppy CommonJS', () => {
  const rest = 'var await = 010; with (a) {}\nif (a) return;\nexports.f = ';
  const load = "const { errPerField } = require('err-per-field/macro');\n";
  expect(codeOf(load + rest + CALL, 'a.cjs')).toBe(rest + ARROW);
});

test.each([
  ['a namespace import', "import * as m from 'err-per-field/macro';\n", 'm.errPerField({})', ''],
  [
    'a namespace that types use',
    "import * as m from 'err-per-field/macro';\ntype R = m.Result<1, 2>;\n",
    'm.default({})',
    "import type * as m from 'err-per-field/macro';\ntype R = m.Result<1, 2>;\n",
  ],
  ['import = require', "import m = require('err-per-field/macro');\n", 'm.errPerField({})', ''],
  ['require on the spot', '', "require('err-per-field/macro').errPerField({})", ''],
  ['a cast callee', IMPORT, 'errPerField!({})', ''],
])('expands %s', (_, before, call, after) => {
  const input = `${before}export const f = ${call};`;
  expect(codeOf(input)).toBe(`${after}export const f = ${ARROW};`);
  expect(run(routes['err-per-field/babel'](input, FILE)).f({ a: 1 }).value).toEqual({ a: 1 });
});

test('derives through a namespace import', () => {
  const input = `import * as m from 'err-per-field/macro';
    interface Foo extends m.ErrPerField<{ a: m.MaybeError<Error> }> { a: 1 }
    export const f = m.errPerField<Foo>();`;
  for (const route of ['expand', 'err-per-field/babel']) {
    expect(run(routes[route](input, FILE)).f({ a: { ok: true, value: 1 } }).value).toEqual({
      a: 1,
    });
  }
});

describe('the surrounding code keeps its meaning', () => {
  test.each([
    ['a module stays a module', `${IMPORT}this.a;`, 'export {};\nthis.a;'],
    [
      'a string does not become a directive',
      `${IMPORT}'use client';\nexport {};`,
      ";\n'use client';\nexport {};",
    ],
    [
      'a directive does not become a callee',
      `'use client'\n${CALL}(a)\n${IMPORT}`,
      `'use client'\n;(${ARROW})(a)\nexport {};\n`,
    ],
    [
      'a keyword stays apart',
      `${IMPORT}export default(errPerField)({})`,
      `export default(${ARROW})`,
    ],
    [
      'an operand stays whole',
      `${IMPORT}export const a = ${CALL} ?? b;`,
      `export const a = (${ARROW}) ?? b;`,
    ],
    [
      'comments stay',
      `// a\n/* b */ ${IMPORT.trim()} // c\nexport {};`,
      '// a\n/* b */  // c\nexport {};',
    ],
  ])('%s', (_, input, output) => {
    expect(codeOf(input)).toBe(output);
  });

  test.each(['(a)', '[a]', '`a`', '+a', '-a', '/a/', '<b />', '"a"'])(
    'without the import, %s does not continue the statement before it',
    (next) => {
      expect(codeOf(`export const a = f\n${IMPORT}${next}`, 'a.jsx')).toBe(
        `export const a = f\n;\n${next}`,
      );
    },
  );

  test.each([
    "const name = 'err-per-field/macro'; errPerField(name);",
    "import type { Wrapper } from 'err-per-field/macro';",
    'not even JavaScript',
  ])('nothing changes in: %s', (code) => {
    expect(codeOf(code)).toBe(code);
  });
});

test('the source map ties each kept word to itself, and a converter to its call', () => {
  const input = `${IMPORT}const é = '😀', f = errPerField({\n  a: 'zod',\n}), after = 1;\nexport function below() {}`;
  const { code, map } = expand(input, { filename: 'dir/a.ts' });
  expect(map).toMatchObject({ version: 3, sources: ['dir/a.ts'], sourcesContent: [input] });

  const wordAt = (text, line, column) =>
    /^\w+|^./.exec(text.split('\n')[line - 1].slice(column))[0];
  const changed = [];
  eachMapping(new TraceMap(map), (m) => {
    const pair = [
      wordAt(input, m.originalLine, m.originalColumn),
      wordAt(code, m.generatedLine, m.generatedColumn),
    ];
    if (pair[0] !== pair[1]) changed.push(pair);
  });
  expect(changed).toEqual([['errPerField', '(']]);

  const below = { line: code.split('\n').length, column: 16 };
  expect(originalPositionFor(new TraceMap(map), below)).toMatchObject({ line: 5, column: 16 });
});

test('a syntax error has a position and a frame', () => {
  const { message } = errorOf(() => codeOf(`${IMPORT}const = 1;`));
  expect(message).toMatch(/^a\.ts: This file does not parse: .*\n --> a\.ts:2:7\n/);
  expect(message).toContain('> 2 | const = 1;');
});

test('wrong arguments say how to call it', () => {
  expect(() => expand('code')).toThrow('expand(code, { filename');
  expect(() => expand(Buffer.from('code'), { filename: 'a.ts' })).toThrow('takes a string');
});
