const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { PRELUDE } = require('./programs');

const PROGRAMS_PER_FILE = 50;
/** One run on all programs would take about 10 GB of memory. */
const PROGRAMS_PER_RUN = 2000;
const FIRST_LINE = PRELUDE.split('\n').length;

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
  lib: ['es2023'],
  module: 'preserve',
  types: [],
};

/**
 * Calls `use` with a folder in which the built package is installed. It is a copy, since through
 * a link a declaration file could name any of our files.
 */
function withInstalled(packageFolder, use) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'err-per-field-'));
  try {
    for (const name of ['package.json', 'dist']) {
      const copy = path.join(dir, 'node_modules/err-per-field', name);
      fs.cpSync(path.join(packageFolder, name), copy, { recursive: true });
    }
    return use(dir);
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

/** Writes programs into a folder, one on each line. A file is named after its first program's index. */
function writePrograms(dir, programs) {
  fs.mkdirSync(dir, { recursive: true });
  for (let start = 0; start < programs.length; start += PROGRAMS_PER_FILE) {
    const lines = programs.slice(start, start + PROGRAMS_PER_FILE).map(({ text }) => text);
    fs.writeFileSync(path.join(dir, `${start}.ts`), PRELUDE + lines.join('\n'));
  }
}

/** Runs the compiler of the package `typescript` on a folder. */
function tsc(dir, typescript, more) {
  const compilerOptions = { ...OPTIONS, ...more };
  fs.writeFileSync(path.join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const command = [
    path.join(__dirname, '../../node_modules', typescript, 'bin/tsc'),
    '--pretty',
    'false',
  ];
  return spawnSync(process.execPath, command, { cwd: dir, encoding: 'utf8', maxBuffer: Infinity });
}

/** Type-checks programs against the built package in a folder. Gives the error of each that fails, by its id. */
function errorsOf(programs, packageFolder, typescript, options) {
  return withInstalled(packageFolder, (dir) => {
    const errors = [];
    for (let start = 0; start < programs.length; start += PROGRAMS_PER_RUN) {
      const batch = programs.slice(start, start + PROGRAMS_PER_RUN);
      const folder = path.join(dir, String(start));
      writePrograms(folder, batch);
      errors.push(...parse(tsc(folder, typescript, options), batch));
    }
    return new Map(errors);
  });
}

function parse({ status, stdout, stderr }, programs) {
  const errors = new Map();
  for (const [line] of stdout.matchAll(/^\S.*/gm)) {
    const [, start, row, code, message] =
      /^(\d+)\.ts\((\d+),\d+\): error (TS\d+)(.*)/.exec(line) ?? [];
    // After a syntax error (TS1000 to TS1199), TypeScript would check no types at all.
    if (!(row >= FIRST_LINE) || /^TS1[01]\d\d$/.test(code))
      throw new Error(`Cannot check: ${line}`);
    const { id } = programs[Number(start) + (row - FIRST_LINE)];
    if (!errors.has(id)) errors.set(id, code + message);
  }
  if (stderr || (status !== 0 && errors.size === 0)) throw new Error(`tsc crashed: ${stderr}`);
  return errors;
}

module.exports = { errorsOf, tsc, withInstalled, writePrograms };
