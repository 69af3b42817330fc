const fs = require('node:fs');
const path = require('node:path');
const { expand } = require('err-per-field/expand');
const { checkFixture, fixtures } = require('../support/fixtures');
const { routes, compile, run, errorOf } = require('../support/routes');

function expectFile(file, actual) {
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(file, actual);
  expect(actual).toBe(fs.readFileSync(file, 'utf8'));
}

const normalise = (code) => compile(code, 'module.js', [], { minified: true, comments: false });

describe.each(fixtures('expansions'))('$name', ({ dir, filename, code, expectedFile }) => {
  test('expands to the stored output, which expands to itself', () => {
    const output = expand(code, { filename }).code;
    expectFile(expectedFile, output);
    expect(expand(output, { filename }).code).toBe(output);
  });

  test.each(Object.keys(routes))('gives that code and runs through %s', async (route) => {
    const output = routes[route](code, filename);
    const stored = compile(fs.readFileSync(expectedFile, 'utf8'), filename);
    expect(normalise(output)).toBe(normalise(stored));
    await checkFixture({ dir }, run(output));
  });
});

describe.each(fixtures('errors'))('$name', ({ dir, filename, code, expectedFile }) => {
  // `expand` goes first, because it is the route that rewrites the stored error.
  test.each(Object.keys(routes).toReversed())('stops %s', (route) => {
    const { message } = errorOf(() => routes[route](code, filename));
    const text = `${message.replaceAll(dir + path.sep, '')}\n`;
    if (route === 'expand') expectFile(expectedFile, text);
    else expect(text).toBe(fs.readFileSync(expectedFile, 'utf8'));
  });
});
