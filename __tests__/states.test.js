const { KINDS } = require('../src/pipeline/kinds');
const { LIBRARIES, stateTable } = require('./support/query-states');
const { installedFolder } = require('./support/scratch');

const root = installedFolder();

stateTable(() => root);

test('every kind of query is in the table', () => {
  const queries = Object.keys(KINDS).filter((kind) => KINDS[kind].idle);
  expect(new Set(Object.values(LIBRARIES))).toEqual(new Set(queries));
});
