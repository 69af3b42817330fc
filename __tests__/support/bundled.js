const path = require('node:path');
const { buildSync } = require('esbuild');
const { ROOT } = require('./routes');

/** Loads a module of this folder. Many libraries ship only ES modules, which Jest cannot load. */
function loadBundled(file) {
  const [{ text }] = buildSync({
    entryPoints: [path.join(__dirname, file)],
    bundle: true,
    format: 'cjs',
    platform: 'node',
    keepNames: true,
    write: false,
  }).outputFiles;
  const module = {};
  new Function('module', 'require', text)(module, require);
  return module.exports;
}

/** The minified bundle of a program that imports this package. */
function bundle(contents, platform = 'browser') {
  const stdin = { contents, resolveDir: ROOT };
  const options = { stdin, platform, bundle: true, minify: true, format: 'esm', write: false };
  return buildSync(options).outputFiles[0].text;
}

module.exports = { bundle, loadBundled };
