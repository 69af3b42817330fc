const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { ROOT } = require('./routes');

/** Runs the type checker, and gives its exit status and messages. */
function tsc(args, cwd = ROOT) {
  const bin = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' });
  return { status, stdout };
}

/** Checks files without a tsconfig.json. */
function checkFiles(files, cwd) {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --target esnext';
  return tsc([...flags.split(' '), ...files], cwd);
}

/** The CommonJS that tsc writes for a module. */
function transpile(code, ...flags) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'err-per-field-'));
  try {
    fs.writeFileSync(path.join(dir, 'a.ts'), code);
    tsc(['--noCheck', '--module', 'commonjs', ...flags, 'a.ts'], dir);
    return fs.readFileSync(path.join(dir, 'a.js'), 'utf8');
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

module.exports = { tsc, checkFiles, transpile };
