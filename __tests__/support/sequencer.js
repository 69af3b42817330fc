// The slowest files start first, so that they run beside all the others.
const { default: Sequencer } = require('@jest/test-sequencer');

const isSlow = ({ path }) => /(?:pipeline.states|toolchains.(?:typescript|next))\.test/.test(path);

module.exports = class extends Sequencer {
  sort(tests) {
    // oxlint-disable-next-line unicorn/no-array-sort -- This is the sequencer's method.
    return super.sort(tests).toSorted((a, b) => isSlow(b) - isSlow(a));
  }
};
