// A program that compiled on any release must keep compiling. CONTRIBUTING.md says how to update this.
const { ROOT } = require('../support/routes');
const { errorsOf } = require('./compile');
const { COMPILERS } = require('./compilers');
const { EXCEPTIONS } = require('./exceptions');
const { readReleased } = require('./ledger');

describe.each(COMPILERS)('with $typescript', (compiler) => {
  let released, lost;
  beforeAll(() => {
    released = readReleased(compiler);
    const errors = errorsOf(released, ROOT, compiler.typescript);
    lost = released
      .filter(({ id }) => errors.has(id))
      .map(({ id, text }) => ({ id, text, error: errors.get(id) }));
  });

  test('every program that compiled on a release still compiles', () => {
    expect(released.length).toBeGreaterThan(compiler.programs.length / 2);
    const broken = lost.filter(({ id }) => !EXCEPTIONS.some(({ ids }) => ids.test(id)));
    expect({ count: broken.length, first: broken.slice(0, 10) }).toEqual({ count: 0, first: [] });
  });

  // A pattern may also match programs that compile. The count keeps it from hiding a new loss among them.
  if (!compiler.isSample) {
    test.each(EXCEPTIONS)('the exception $ids covers $count programs', ({ ids, count }) => {
      expect(lost.filter(({ id }) => ids.test(id)).map(({ id }) => id)).toHaveLength(count);
    });
  }
});
