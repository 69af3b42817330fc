const fs = require('node:fs');
const path = require('node:path');
const { expand } = require('err-per-field/expand');
const { fixtures } = require('./support/fixtures');
const { routes, compile, run, errorOf } = require('./support/routes');

function expectFile(file, actual) {
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(file, actual);
  expect(actual).toBe(fs.readFileSync(file, 'utf8'));
}

const normalise = (code) => compile(code, 'module.js', [], { minified: true, comments: false });

/** The check for a fixture that has no `check.js`: it runs each export named `toFoo…`. */
function checkToFoo(exports) {
  const good = { bar1: 1, bar2: 0, bar3: { ok: true, value: 3 }, bar4: 4 };
  const none = { bar2: null };
  const failed = { bar3: { ok: false, error: new Error('down') } };

  expect(exports.toFoo).toBeDefined();
  for (const [name, toFoo] of Object.entries(exports)) {
    if (!name.startsWith('toFoo')) continue;
    expect(toFoo(good)).toStrictEqual({ ok: true, value: { bar1: 1, bar2: 0, bar3: 3, bar4: 4 } });
    for (const bad of [none, failed, { ...none, ...failed }]) {
      const wrapper = Object.freeze({ ...good, ...bad });
      expect(toFoo(wrapper).ok).toBe(false);
      expect(toFoo(wrapper).error).toBe(wrapper);
    }
  }
}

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

    const checkFile = path.join(dir, 'check.js');
    await (fs.existsSync(checkFile) ? require(checkFile) : checkToFoo)(run(output));
  });
});

describe.each(fixtures('errors'))('$name', ({ dir, filename, code, expectedFile }) => {
  test.each(Object.keys(routes).toReversed())('stops %s', (route) => {
    const { message } = errorOf(() => routes[route](code, filename));
    const text = `${message.replaceAll(dir + path.sep, '')}\n`;
    if (route === 'expand') expectFile(expectedFile, text);
    else expect(text).toBe(fs.readFileSync(expectedFile, 'utf8'));
  });
});
