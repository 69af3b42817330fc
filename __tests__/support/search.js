/**
 * The settings of a property test. The seed is fixed, so a failure can be repeated.
 * `npm test` makes two fifths of the runs, and `.ci/run` sets `FULL_SEARCH` for all of them.
 */
function search(fullRuns) {
  const { SEED = 1, RUNS, FULL_SEARCH } = process.env;
  return {
    seed: Number(SEED),
    numRuns: Number(RUNS ?? (FULL_SEARCH ? fullRuns : Math.ceil(fullRuns * 0.4))),
  };
}

module.exports = { search };
