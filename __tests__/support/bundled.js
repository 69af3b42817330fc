const path = require('node:path');
const { buildSync } = require('esbuild');

/** Loads a module of this folder. Many libraries ship only ES modules, which Jest cannot load. */
function loadBundled(file) {
  const [{ text }] = buildSync({
    entryPoints: [path.join(__dirname, file)],
    bundle: true,
    format: 'cjs',
    platform: 'node',
    write: false,
  }).outputFiles;
  const module = {};
  new Function('module', 'require', text)(module, require);
  return module.exports;
}

module.exports = { loadBundled };
