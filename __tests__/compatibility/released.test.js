// A program that compiled on any release must keep compiling. CONTRIBUTING.md says how to update this.
const { ROOT } = require('../support/routes');
const { errorsOf } = require('./compile');
const { EXCEPTIONS } = require('./exceptions');
const { readReleased } = require('./ledger');
const { allPrograms } = require('./programs');

let released, lost;
beforeAll(() => {
  released = readReleased(allPrograms());
  if (!released) throw new Error('The programs have changed. Run record.js on every release.');
  const errors = errorsOf(released, ROOT);
  lost = released
    .filter(({ id }) => errors.has(id))
    .map(({ id, text }) => ({ id, text, error: errors.get(id) }));
});

test('every program that compiled on a release still compiles', () => {
  expect(released.length).toBeGreaterThan(10_000);
  const broken = lost.filter(({ id }) => !EXCEPTIONS.some(({ ids }) => ids.test(id)));
  expect({ count: broken.length, first: broken.slice(0, 10) }).toEqual({ count: 0, first: [] });
});

// A pattern may also match programs that compile. The count keeps it from hiding a new loss among them.
test.each(EXCEPTIONS)('the exception $ids covers $count programs', ({ ids, count }) => {
  expect(lost.filter(({ id }) => ids.test(id)).map(({ id }) => id)).toHaveLength(count);
});
