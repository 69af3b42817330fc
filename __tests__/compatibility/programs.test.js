// A snapshot of which generated programs TypeScript refuses. A line that a change adds is a program
// that no longer compiles. CONTRIBUTING.md says when to accept that.
const { ROOT } = require('../support/routes');
const { errorsOf } = require('./compile');
const { allPrograms } = require('./programs');

/** The id of each refused program, or one line for a group in which every use is refused. */
function refusedAmong(programs, typescript) {
  const errors = errorsOf(programs, ROOT, typescript);
  const accepted = new Set(programs.filter(({ id }) => !errors.has(id)).map(({ group }) => group));
  const lines = programs
    .filter(({ id }) => errors.has(id))
    .map(({ id, group }) => (accepted.has(group) ? id : `${group} *`));
  return [...new Set(lines)].join('\n');
}

// The oldest TypeScript is much slower, so it checks a sample. The step of the sample divides no
// count of uses, so that each use comes up.
test.each([
  ['typescript', 1],
  ['typescript54', 19],
])('the programs that %s refuses', (typescript, step) => {
  expect(refusedAmong(allPrograms(step), typescript)).toMatchSnapshot();
});
