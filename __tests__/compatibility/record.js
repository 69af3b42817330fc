// Stores which programs compile on a release.
//
//   node __tests__/compatibility/record.js     builds every release, and starts the record anew
//   node __tests__/compatibility/record.js .   adds the package that is built in this folder
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { errorsOf } = require('./compile');
const { COMPILERS } = require('./compilers');
const { readReleased, writeReleased } = require('./ledger');
const { RELEASES } = require('./releases');

const ROOT = path.join(__dirname, '../..');

/** Builds a commit with the tools that its own lock file names. */
function build(commit, dir) {
  fs.mkdirSync(dir);
  execSync(`git archive ${commit} | tar -x -C "${dir}"`, { cwd: ROOT });
  const commands = 'npm ci --silent --ignore-scripts --no-audit && npm run --silent build';
  execSync(commands, { cwd: dir, stdio: 'inherit' });
  fs.rmSync(path.join(dir, 'node_modules'), { recursive: true });
  return dir;
}

function record(compiler, folders, known) {
  const released = new Set(known);
  for (const folder of folders) {
    const others = compiler.programs.filter((program) => !released.has(program));
    const errors = errorsOf(others, folder, compiler.typescript);
    for (const program of others) if (!errors.has(program.id)) released.add(program);
    const counts = `${others.length - errors.size} more, and ${released.size} in all`;
    console.log(`${compiler.ledger}, ${path.basename(folder)}: ${counts}`);
  }
  writeReleased(compiler, released);
}

const given = process.argv.slice(2).map((folder) => path.resolve(folder));
if (given.length > 0) {
  for (const compiler of COMPILERS) record(compiler, given, readReleased(compiler));
} else {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'err-per-field-'));
  try {
    // The newest release goes first, since it leaves the fewest programs for the others.
    const folders = Object.entries(RELEASES)
      .toReversed()
      .map(([version, commit]) => build(commit, path.join(scratch, version)));
    for (const compiler of COMPILERS) record(compiler, folders, []);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}
