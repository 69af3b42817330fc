// Usage: node __tests__/compatibility/record.js FOLDER...
// Adds to `released.txt` the programs that compile against the built package in each folder.
// After a change to the programs the file starts empty, so give it a build of every release.
const path = require('node:path');
const { errorsOf } = require('./compile');
const { readReleased, writeReleased } = require('./ledger');
const { allPrograms } = require('./programs');

const folders = process.argv.slice(2);
if (folders.length === 0) throw new Error('Name the folder of at least one built release.');

const programs = allPrograms();
const released = new Set(readReleased(programs));
for (const folder of folders) {
  const others = programs.filter((program) => !released.has(program));
  const errors = errorsOf(others, path.resolve(folder));
  for (const program of others) if (!errors.has(program.id)) released.add(program);
  console.log(`${folder}: ${others.length - errors.size} more, and ${released.size} in all`);
}
writeReleased(programs, released);
