// A library that wraps a call in a generic function publishes the type that TypeScript writes for it.
// That type can hold one of our own type parameters, unbound, and the library's build still passes.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../support/routes');
const { errorsOf, tsc, withInstalled, writePrograms } = require('./compile');
const { combinations, programsFor } = require('./programs');
const { OF_CONVERTER, OF_GATHER, OF_PARTITION, OF_SIFT } = require('./uses');

/** What a function may return of each sort of result. */
const RETURNED = new Map([
  [OF_GATHER, ['r', 'r.value', 'r.errors', 'r.error', 'r.field', '{ ...r }', '!r.ok && r']],
  [OF_CONVERTER, ['r', 'r.ok && r.value', '!r.ok && r.error']],
  [OF_PARTITION, ['r', 'r.values', 'r.errors']],
  [OF_SIFT, ['r', 'r.values', 'r.failures']],
]);

const FUNCTIONS = combinations()
  .filter(({ shape }) => shape.generics)
  .flatMap(({ call, group, ...combination }) => {
    const uses = RETURNED.get(call.uses).map((part) => [
      `${group} ${part}`,
      () => `return ${part};`,
    ]);
    return programsFor({ ...combination, call: { ...call, uses: Object.fromEntries(uses) } });
  })
  .map(([id, text], index) => ({
    id,
    text: `export ${text.replace('function f', `function f${index}`)}`,
  }));

const EMIT = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: '../out' };

/** The errors in a folder of declarations, each after the id of its function. */
function errorsIn(dir) {
  const { stdout, stderr } = tsc(dir, 'typescript', { skipLibCheck: false });
  return ((stdout + stderr).match(/^\S.*/gm) ?? []).map((error) => {
    const [, file, row, message] = /^(\d+\.d\.ts)\((\d+),\d+\): error (.{0,60})/.exec(error);
    const before = fs.readFileSync(path.join(dir, file), 'utf8').split('\n', row).join();
    const [, index] = [...before.matchAll(/function f(\d+)/g)].at(-1);
    return `${FUNCTIONS[index].id}: ${message}`;
  });
}

test('the declaration of each generic function compiles without skipLibCheck', () => {
  // A function whose type cannot be written stops its library's build, so nobody gets a wrong type.
  const refused = errorsOf(FUNCTIONS, ROOT, 'typescript', { ...EMIT, outDir: 'out' });
  const emitted = FUNCTIONS.filter(({ id }) => !refused.has(id));
  expect(emitted.length).toBeGreaterThan(FUNCTIONS.length / 2);

  const errors = withInstalled(ROOT, (dir) => {
    writePrograms(path.join(dir, 'source'), emitted);
    expect(tsc(path.join(dir, 'source'), 'typescript', EMIT).stdout).toBe('');
    return errorsIn(path.join(dir, 'out'));
  });
  // TypeScript cannot write a dictionary in which one key has another type: see docs/limitations.md.
  expect(errors.filter((error) => !error.includes(': TS2411:')).slice(0, 20)).toEqual([]);
});
