const babel = require('@babel/core');
const { FILE, IMPORT, compile, routes, run } = require('../support/routes');
const { transpile } = require('../support/tsc');

const PROGRAM = `${IMPORT}
  interface Foo extends ErrPerField<({ a: ('maybeNone') })> { a: 1 }
  const spec = ({ a: ('maybeNone') });
  export const converters = [(errPerField)((spec)), (errPerField<Foo>())];`;

function expectConverters(code) {
  expect(run(code).converters.map((convert) => [convert({ a: 1 }).ok, convert({}).ok])).toEqual([
    [true, false],
    [true, false],
  ]);
}

describe.each(['macros', 'err-per-field/babel'])('%s', (plugin) => {
  test('works when the parser keeps parentheses as nodes', () => {
    expectConverters(
      compile(PROGRAM, FILE, [plugin], { parserOpts: { createParenthesizedExpressions: true } }),
    );
  });

  test.each([
    'const { gather } = LOAD, { sift } = LOAD;',
    'const one = 1, { gather } = LOAD, unused = LOAD, { sift } = LOAD;',
    "import 'err-per-field/macro'; const { gather } = LOAD, { sift } = LOAD;",
    'const { gather } = LOAD; const unused = LOAD, { sift } = LOAD;',
  ])('expands %s', (loads) => {
    const code = `${loads.replaceAll('LOAD', "require('err-per-field/macro')")}
      export const both = [gather('maybeNone', [1]).value, sift('maybeNone', [2]).values];`;
    expect(run(compile(code, FILE, [plugin])).both).toEqual([[1], [2]]);
  });

  test('works on a tree that comes without its source', () => {
    const options = { filename: FILE, configFile: false, presets: ['@babel/preset-typescript'] };
    const ast = babel.parseSync(PROGRAM, options);
    expectConverters(
      babel.transformFromAstSync(ast, undefined, { ...options, plugins: [plugin] }).code,
    );
  });

  test('reads a spec that an earlier plugin has wrapped in a counter', () => {
    const counter = ({ types }) => ({
      pre: (file) =>
        file.path.traverse({
          VariableDeclarator({ node }) {
            node.init = types.sequenceExpression([types.numericLiteral(0), node.init]);
          },
        }),
    });
    expectConverters(compile(PROGRAM, FILE, [counter, plugin]));
  });
});

test.each(Object.keys(routes))(
  'types that are imported beside the macro leave nothing: %s',
  (route) => {
    const code = `import { errPerField, Wrapper } from 'err-per-field/macro';
    import { Foo } from './foo';
    export { Wrapper };
    export const toFoo = errPerField<Foo>({});`;
    expect(Object.keys(run(routes[route](code, FILE)))).toEqual(['toFoo']);
  },
);

test('another macro in the same file still gets its references', () => {
  const two = Object.assign(
    ({ references }) => {
      for (const { parentPath } of references.default) parentPath.replaceWithSourceString('2');
    },
    { isBabelMacro: true, options: {} },
  );
  const options = {
    resolvePath: (source) => source,
    require: (source) => (source === 'two/macro' ? two : require('../../macro')),
  };
  const code = `${IMPORT}import two from 'two/macro';
    export const result = errPerField({ a: 'maybeNone' })({ a: two() });
    export const gathered = () => errPerField.gather('maybeNone', two());`;
  const output = compile(code, FILE, [['macros', options]]);
  expect(run(output).result.value).toEqual({ a: 2 });
  expect(output).toContain('}).call(null, 2);');
});

describe('the documented limits of babel-plugin-macros', () => {
  const viaMacros = (code) => routes['babel-plugin-macros'](code, FILE);

  test('it crashes on a namespace import', () => {
    expect(() => viaMacros("import * as m from 'err-per-field/macro';")).toThrow("reading 'name'");
  });

  test.each([
    "export { errPerField } from 'err-per-field/macro';",
    "require('err-per-field/macro').errPerField({});",
  ])('it does not see: %s', (code) => {
    expect(viaMacros(code)).toBe(code);
  });
});

describe('after another step', () => {
  const DERIVE = `${IMPORT}interface Foo extends ErrPerField<{ a: 'maybeNone' }> { a: 1 }\nexport const f = errPerField<Foo>();`;
  const afterTypeScript = (code) =>
    compile(code, FILE, ['@babel/plugin-transform-typescript', 'macros'], { presets: [] });

  test("'macros' blames the plugin that has stripped the types", () => {
    expect(() => afterTypeScript(DERIVE)).toThrow(
      /an earlier Babel plugin has stripped its types.*put this plugin first.*\n.*:2:23\n/,
    );
  });

  test("and still names the user's own mistake", () => {
    expect(() => afterTypeScript(DERIVE.replace('maybeNone', 'maybeNon'))).toThrow(
      "Unknown kind 'maybeNon'",
    );
  });

  const IMPORTS = {
    named: ['{ errPerField }', 'errPerField'],
    default: ['errPerField', 'errPerField'],
    namespace: ['* as all', 'all.errPerField'],
  };
  test.each(Object.entries(IMPORTS))(
    'a %s import expands once it is CommonJS',
    (_, [clause, name]) => {
      const code = `import ${clause} from 'err-per-field/macro';
      const spec = { a: 'maybeNone' } as const;
      export const results = [${name}(spec)({ a: 1 }), ${name}.gather(spec, { a: 1 })];`;
      const outputs = [
        compile(code, FILE, ['@babel/plugin-transform-modules-commonjs']),
        transpile(code),
        transpile(code, '--importHelpers'),
      ];
      for (const output of outputs) {
        for (const route of ['expand', 'err-per-field/babel']) {
          const { results } = run(routes[route](output, 'output.js'), (id) =>
            expect(id).toBe('tslib'),
          );
          expect(results.map(({ value }) => value)).toEqual([{ a: 1 }, { a: 1 }]);
        }
      }
    },
  );
});

test('every generated function has a position, and nothing else does', () => {
  const placed = [];
  const spy = () => ({
    pre: (file) =>
      file.path.traverse({
        'Function|IfStatement': ({ node }) => void placed.push(`${node.type} ${Boolean(node.loc)}`),
      }),
  });
  const output = compile(
    `${IMPORT}export const f = (Promise) => errPerField.async({ a: 'zod' });`,
    FILE,
    ['err-per-field/babel', spy],
  );
  expect(new Set(placed)).toEqual(new Set(['ArrowFunctionExpression true', 'IfStatement false']));
  expect(output).not.toContain('istanbul');
});

test.each(Object.keys(routes))("an import that only gather's arguments use stays: %s", (route) => {
  const code = `${IMPORT}import { fields, spare } from './fields';
    export const result = errPerField.gather('maybeNone', fields, { a: (() => spare)() });`;
  const { result } = run(routes[route](code, FILE), () => ({ fields: { a: null }, spare: 1 }));
  expect(result.value).toEqual({ a: 1 });
});
