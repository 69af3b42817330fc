const babel = require('@babel/core');
const { FILE, IMPORT, compile, routes, run } = require('./support/routes');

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
    require: (source) => (source === 'two/macro' ? two : require('../macro')),
  };
  const code = `${IMPORT}import two from 'two/macro';
    export const result = errPerField({ a: 'maybeNone' })({ a: two() });`;
  expect(run(compile(code, FILE, [['macros', options]])).result.value).toEqual({ a: 2 });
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
