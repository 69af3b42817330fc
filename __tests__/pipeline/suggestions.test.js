// The advice for a name that does not exist must be true, and not merely the nearest name.
const { expand } = require('err-per-field/expand');
const { FILE, IMPORT, errorOf, load, routes } = require('../support/routes');

const reasonFor = (code) => errorOf(() => expand(code, { filename: 'a.ts' })).reason;
const adviceFor = (kind) => reasonFor(`${IMPORT}errPerField({ a: '${kind}' });`);

test.each([
  ...'optional Optional Option optinal nullable nullish maybe none maybe_none MaybeNone maybeNull'
    .split(' ')
    .map((guess) => [guess, 'maybeNone']),
  ...'result Result maybe_error maybe-error maybeErr maybeResult error fallible throws maybeEror'
    .split(' ')
    .map((guess) => [guess, 'maybeError']),
  ['promise', 'settled'],
  ['nonEmpty', 'maybeEmpty'],
  ['safeParse', 'zod'],
  ['query_data', 'queryData'],
  ['zdo', 'zod'],
])("the kind '%s' gets '%s'", (guess, kind) => {
  expect(adviceFor(guess)).toContain(`Did you mean '${kind}'?`);
});

test.each(['string', 'banana', 'number', ''])("the kind '%s' gets the two usual kinds", (guess) => {
  expect(adviceFor(guess)).toMatch(/field a\. Use 'maybeNone' for .*, or 'maybeError' for /);
});

describe.each([
  (name) => `import { ${name} } from 'err-per-field/macro';`,
  (name) => `const { ${name} } = require('err-per-field/macro');`,
  (name) => `${IMPORT}errPerField.${name}(1);`,
])('%s', (use) => {
  test.each(['Ok', 'Err', 'ok', 'err', 'tryCatch', 'fromThrowable'])(
    '%s says how to make a Result',
    (name) => expect(reasonFor(use(name))).toMatch(/\{ ok: true, value \}.*attempt\(/),
  );

  test('a name that is close to none gets the list', () => {
    expect(reasonFor(use('combine'))).toMatch(/^(?!.*Did you mean).*gatherAsync, useGather/);
  });
});

test.each([
  ["import { partition } from 'err-per-field/macro';", 'partition'],
  ["import { async as load } from 'err-per-field/macro';", 'async'],
  ["import { partiton } from 'err-per-field/macro';", 'partition'],
  ["const { partition } = require('err-per-field/macro');", 'partition'],
])('%s is sent to the member of errPerField', (code, member) => {
  expect(reasonFor(code)).toContain(`Import errPerField, and call errPerField.${member}(…).`);
});

test('a misspelt type is still sent to the type', () => {
  expect(reasonFor("import { Partitioer } from 'err-per-field/macro';")).toContain(
    "Did you mean 'Partitioner'?",
  );
});

test('a field that is close to none gets the list of fields', () => {
  expect(reasonFor(`${IMPORT}errPerField<{ name: 1; age: 1 }>({ price: 'zod' });`)).toBe(
    'The type has no field price. Use one of: name, age.',
  );
});

describe.each(Object.keys(routes))('through %s', (route) => {
  test.each(['undefined', 'void 0', 'undefined as never'])('%s is no fallbacks', (fallbacks) => {
    const call = `errPerField.gather('maybeNone', { a: null }, ${fallbacks})`;
    expect(load(`export const result = ${call};`, route).result).toMatchObject({ field: 'a' });
  });

  test.each([
    "(undefined) => errPerField.gather('maybeNone', { a: null }, undefined)",
    "(Object) => errPerField(Object.freeze({ a: 'maybeNone' }))",
  ])("the user's own name is not the global in %s", (code) => {
    expect(() => routes[route](IMPORT + code, FILE)).toThrow('must be known at build time');
  });
});
