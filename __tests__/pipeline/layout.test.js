// Users keep snapshots of expansions, so the width at which a line breaks must not move.
const { all } = require('../../dist/pipeline/condition');
const { arrayLiteral, branches, constant, guard } = require('../../dist/pipeline/emit/layout');

const WIDTH = 88;
const name = (length) => 'a'.repeat(length);

test.each([
  ['a list', (width) => arrayLiteral([name(width)])],
  ['a guard', (width) => guard(name(width - 'if () b;'.length), 'b;')],
  ['a branch', (width) => branches([[name(width - 'if () b;'.length), 'b;']])],
  ['a constant', (width) => constant('b', name(width - 1))],
  ['a condition', (width) => constant('', all(name(width - ' && b'.length), 'b'))],
])('%s stays on one line up to the width', (_, write) => {
  expect(write(WIDTH)).not.toContain('\n');
  expect(write(WIDTH + 1)).toContain('\n');
});
