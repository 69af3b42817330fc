const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./routes');

/** The fixtures of one group, `expansions` or `errors`. */
function fixtures(group) {
  const parent = path.join(ROOT, '__fixtures__', group);
  return fs.readdirSync(parent).map((name) => {
    const dir = path.join(parent, name);
    const input = fs.readdirSync(dir).find((file) => file.startsWith('input.'));
    const filename = path.join(dir, input);
    const expected = group === 'errors' ? 'error.txt' : input.replace('input', 'output');
    return {
      name,
      dir,
      filename,
      code: fs.readFileSync(filename, 'utf8'),
      expectedFile: path.join(dir, expected),
    };
  });
}

/** Exercises what an expanded fixture exports. */
async function checkFixture({ dir }, exports) {
  const file = path.join(dir, 'check.js');
  await (fs.existsSync(file) ? require(file) : checkToFoo)(exports);
}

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

module.exports = { fixtures, checkFixture };
