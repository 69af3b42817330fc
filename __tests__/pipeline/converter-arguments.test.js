// What a converter's call may be given, and what it is told otherwise.
const { expand } = require('err-per-field/expand');
const { FILE, IMPORT, errorOf, routes } = require('../support/routes');

const FORMS = ['errPerField', 'errPerField.partition', 'errPerField.async'];
const SPEC = `${IMPORT}const spec = { a: 'maybeNone', b: 'settled' } as const;`;
const reasonOf = (code) => errorOf(() => expand(IMPORT + code, { filename: FILE })).reason;

describe.each(Object.entries(routes))('%s', (name, route) => {
  test.each(FORMS)('%s expands alike with one type argument and with two', (form) => {
    const withTypes = (types) => route(`${SPEC} export const f = ${form}<${types}>(spec);`, FILE);
    expect(withTypes('Foo, typeof spec')).toBe(withTypes('Foo'));
  });

  // babel-plugin-macros calls us only for a file that imports the macro.
  const beside =
    name === 'babel-plugin-macros' ? "import { sift } from 'err-per-field/macro';" : '';

  test.each(['errPerField', 'type Result, gather as collect'])(
    "an import of { %s } from 'err-per-field' names the macro's entry",
    (names) => {
      expect(() => route(`${beside}import { ${names} } from 'err-per-field';`, FILE)).toThrow(
        /has only types\. Import (errPerField|gather) from 'err-per-field\/macro'/,
      );
    },
  );

  test.each(['type { gather }', '{ type gather }', '{ Result as gather }'])(
    "import %s from 'err-per-field' is no mistake",
    (clause) => {
      const code = `${beside}import ${clause} from 'err-per-field'; export const a = 1;`;
      expect(route(code, FILE)).toContain('a = 1');
    },
  );
});

test.each(FORMS)('the messages of %s show that form', (form) => {
  expect(reasonOf(`${form}({}, data);`)).toContain(`${form}(spec)(data)`);
  for (const call of ['<A, B>()', '<A, B, C>({})']) {
    expect(reasonOf(`${form}${call};`)).toContain(`${form}<Foo, typeof spec>(spec)`);
  }
});

test.each([
  ['data', 'errPerField({ a: null });'],
  ['data', 'errPerField({ a: undefined });'],
  ['data', "errPerField({ a: 'maybeNone', b: [1] });"],
  ['data', 'errPerField({ a: user.name });'],
  ['data', 'const data = { a: load() }; errPerField(data);'],
  ['data', "const a = new URL(''); errPerField.gather({ a }, 'maybeNone');"],
  ['a spec', "errPerField({ a: [{ b: 'zod' }] });"],
  ['a spec', "errPerField({ a: Object.freeze({ b: 'zod' as const }) });"],
])('an object that holds %s is named as such: %s', (what, code) => {
  expect(reasonOf(code)).toMatch(new RegExp(`^This looks like (the )?${what}`));
});
