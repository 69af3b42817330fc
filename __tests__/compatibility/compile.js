const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { PRELUDE } = require('./programs');

const TSC = path.join(__dirname, '../../node_modules/typescript/bin/tsc');
const PROGRAMS_PER_FILE = 50;
const FIRST_LINE = PRELUDE.split('\n').length;

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2023',
  lib: ['es2023'],
  module: 'preserve',
  types: [],
};

/** Type-checks programs against the built package in a folder. Gives the error of each that fails, by its id. */
function errorsOf(programs, packageFolder) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'err-per-field-'));
  try {
    fs.mkdirSync(path.join(dir, 'node_modules'));
    fs.symlinkSync(packageFolder, path.join(dir, 'node_modules/err-per-field'), 'junction');
    fs.writeFileSync(path.join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    for (let start = 0; start < programs.length; start += PROGRAMS_PER_FILE) {
      const lines = programs.slice(start, start + PROGRAMS_PER_FILE).map(({ text }) => text);
      fs.writeFileSync(path.join(dir, `${start}.ts`), PRELUDE + lines.join('\n'));
    }
    const options = { cwd: dir, encoding: 'utf8', maxBuffer: Infinity };
    return parse(spawnSync(process.execPath, [TSC, '--pretty', 'false'], options), programs);
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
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

module.exports = { errorsOf };
