// Jest's global set-up: makes a folder that all toolchain tests share, and packs the package into it.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

module.exports = ({ rootDir }) => {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'err-per-field-')));
  process.once('exit', () => fs.rmSync(dir, { recursive: true, force: true }));
  execSync(`npm pack --silent --ignore-scripts --pack-destination "${dir}"`, { cwd: rootDir });
  process.env.TOOLCHAINS_FOLDER = dir;
};
