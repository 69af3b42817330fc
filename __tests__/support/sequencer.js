// The state table mostly waits for timers, so it starts first and runs beside all the other files.
const { default: Sequencer } = require('@jest/test-sequencer');

const isStateTable = ({ path }) => path.endsWith('states.test.js');

module.exports = class extends Sequencer {
  sort(tests) {
    // oxlint-disable-next-line unicorn/no-array-sort -- This is the sequencer's method.
    return super.sort(tests).toSorted((a, b) => isStateTable(b) - isStateTable(a));
  }
};
