// `released.txt` says which programs have compiled on a release. It has a line for each group of
// programs, with a `+` or a `-` for each use, in the order of `uses.js`.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { PRELUDE } = require('./programs');

const FILE = path.join(__dirname, 'released.txt');

/** The first line of the file. It changes with any program, since the marks then say nothing. */
function headerFor(programs) {
  const text = PRELUDE + programs.map(({ id, text: code }) => `${id} ${code}`).join('\n');
  return `# Written by record.js, for the programs with the SHA-256 ${createHash('sha256').update(text).digest('hex')}`;
}

/** The programs that have compiled on a release, or `undefined` if the file is for other programs. */
function readReleased(programs) {
  const [header, ...lines] = fs.readFileSync(FILE, 'utf8').trim().split(/\r?\n/);
  if (header !== headerFor(programs)) return undefined;
  const marks = lines.map((line) => line.split(' ').at(-1)).join('');
  return programs.filter((_, index) => marks[index] === '+');
}

function writeReleased(programs, released) {
  const lines = new Map();
  for (const program of programs) {
    const { group } = program;
    lines.set(group, (lines.get(group) ?? `${group} `) + (released.has(program) ? '+' : '-'));
  }
  fs.writeFileSync(FILE, `${[headerFor(programs), ...lines.values()].join('\n')}\n`);
}

module.exports = { readReleased, writeReleased };
