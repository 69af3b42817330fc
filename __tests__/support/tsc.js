const { spawnSync } = require('node:child_process');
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

module.exports = { tsc, checkFiles };
