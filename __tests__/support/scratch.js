const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { ROOT } = require('./routes');

/** A temporary folder, which goes once the tests of this file are over. */
function scratchFolder() {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'err-per-field-')));
  afterAll(() => fs.rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** The same, with this package and its development dependencies installed. */
function installedFolder() {
  const dir = scratchFolder();
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(dir, 'node_modules'), 'junction');
  return dir;
}

module.exports = { scratchFolder, installedFolder };
