const { KINDS } = require('../../src/pipeline/kinds');
const { stateTable } = require('../support/query-states');
const { installedFolder } = require('../support/scratch');
const table = require('../support/state-table');

const root = installedFolder();

stateTable(() => root);

test("every kind for a library's queries is in the table", () => {
  const queries = Object.keys(KINDS).filter((kind) => KINDS[kind].idle);
  expect(new Set(table.KINDS)).toEqual(new Set(queries));
});
