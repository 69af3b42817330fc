// A ledger, such as `released.txt`, says which programs have compiled on a release. It has a line for
// each group of programs, with a `+` or a `-` for each use, in the order of `uses.js`.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { PRELUDE } = require('./programs');

/** The first line of the file. It changes with any program, since the marks then say nothing. */
function headerFor(programs) {
  const text = PRELUDE + programs.map(({ id, text: code }) => `${id} ${code}`).join('\n');
  return `# Written by record.js, for the programs with the SHA-256 ${createHash('sha256').update(text).digest('hex')}`;
}

/** The programs that have compiled on a release. */
function readReleased({ ledger, programs }) {
  const text = fs.readFileSync(path.join(__dirname, ledger), 'utf8');
  const [header, ...lines] = text.trim().split(/\r?\n/);
  if (header !== headerFor(programs)) {
    throw new Error('The programs have changed. Run node __tests__/compatibility/record.js');
  }
  const marks = lines.map((line) => line.split(' ').at(-1)).join('');
  return programs.filter((_, index) => marks[index] === '+');
}

function writeReleased({ ledger, programs }, released) {
  const lines = new Map();
  for (const program of programs) {
    const { group } = program;
    lines.set(group, (lines.get(group) ?? `${group} `) + (released.has(program) ? '+' : '-'));
  }
  fs.writeFileSync(
    path.join(__dirname, ledger),
    `${[headerFor(programs), ...lines.values()].join('\n')}\n`,
  );
}

module.exports = { readReleased, writeReleased };
