const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { version } = require('../../../package.json');
const { ROOT } = require('../../support/routes');
const { scratchFolder } = require('../../support/scratch');
const { CUT_OFF, IS_NEWEST, pinned } = require('./pins');

const scratch = scratchFolder();
/** The folder that `shared-folder.js` has made for this run. */
const SHARED = process.env.TOOLCHAINS_FOLDER;

/** What a user's shell would have: nothing of the npm script or of Jest. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_|JEST_|NODE_ENV$|NODE_PATH$)/.test(name),
  ),
);

/**
 * npm asks the registry about each package once in a run, which makes installs several times faster.
 * The cache starts empty, since an old list of a package's versions could lack one that we need.
 */
const SHARED_CACHE = {
  npm_config_cache: path.join(SHARED, 'npm-cache'),
  npm_config_prefer_offline: 'true',
};

/** No tool calls home. */
const QUIET = {
  NG_CLI_ANALYTICS: 'false',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  ...Object.fromEntries(
    [
      'NEXT_TELEMETRY_DISABLED',
      'NUXT_TELEMETRY_DISABLED',
      'ASTRO_TELEMETRY_DISABLED',
      'ASTRO_DISABLE_UPDATE_CHECK',
      'DENO_NO_UPDATE_CHECK',
      'EXPO_NO_TELEMETRY',
      'EXPO_OFFLINE',
      'DO_NOT_TRACK',
    ].map((name) => [name, '1']),
  ),
};

/** A folder outside the checkout. The space in its name makes every test one of such paths. */
class Project {
  constructor({ name = 'my project', dir = fs.mkdtempSync(path.join(scratch, name)) } = {}) {
    this.dir = dir;
  }

  path(file) {
    return path.join(this.dir, file);
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  write(files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(
        this.path(file),
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
    }
    return this;
  }

  /** Copies a file or folder of the checkout. */
  copy(from, to) {
    fs.cpSync(path.join(ROOT, from), this.path(to), { recursive: true });
    return this;
  }

  /** Copies in the starter that a package has in this folder. */
  startFrom(name, folder = '') {
    const download = new Project();
    download.run(`tar -xzf "$(npm pack --silent '${pinned(name)}')"`);
    fs.cpSync(download.path(`package/${folder}`), this.dir, { recursive: true });
    return this;
  }

  /** Installs the packed package. A name with no version gets the one that we pin. */
  install(...names) {
    if (!fs.existsSync(this.path('package.json'))) this.write({ 'package.json': {} });
    const specs = names.map(pinned);
    const node = specs.find((spec) => spec.startsWith('node@'));
    const others = specs.filter((spec) => spec !== node).map((spec) => `"${spec}"`);
    // A tool's newest version may be beyond the peer range of its own plugins.
    const flags = `--no-audit --no-fund${IS_NEWEST ? ' --force' : ''}`;
    this.run(`npm install ${flags} "${tarball()}" ${others.join(' ')}`);
    if (node) fs.symlinkSync(sharedNode(node), this.path('node_modules/.bin/node'));
    return this;
  }

  get env() {
    const outside = env.PATH.split(path.delimiter).filter((dir) => !dir.startsWith(ROOT));
    const PATH = [this.path('node_modules/.bin'), ...outside].join(path.delimiter);
    return { ...env, PATH, NO_COLOR: '1', ...QUIET, ...SHARED_CACHE, ...CUT_OFF };
  }

  /** Runs a command that must succeed, and gives its standard output. */
  run(command) {
    const { status, stdout, output } = this.#spawn(command);
    if (status !== 0) throw new Error(`${command} exited with ${status}\n${output}`);
    return stdout;
  }

  /** Runs a command that must fail, and gives all that it printed. */
  fail(command) {
    const { status, output } = this.#spawn(command);
    if (status === 0) throw new Error(`${command} should have failed\n${output}`);
    return output;
  }

  #spawn(command) {
    const options = {
      cwd: this.dir,
      env: this.env,
      shell: true,
      encoding: 'utf8',
      timeout: 900_000,
    };
    const { status, stdout, stderr } = spawnSync(command, options);
    return { status, stdout, output: stripVTControlCharacters(stdout + stderr) };
  }
}

/** Node is a large download, so all projects of a run share one copy of each version. */
function sharedNode(spec) {
  const dir = path.join(SHARED, spec);
  if (!fs.existsSync(dir)) {
    const fresh = new Project({ dir: fs.mkdtempSync(`${dir}-`) }).write({ 'package.json': {} });
    fresh.run(`npm install --no-audit --no-fund ${spec}`);
    try {
      fs.renameSync(fresh.dir, dir);
    } catch (error) {
      // Another worker may have been faster.
      if (!fs.existsSync(dir)) throw error;
    }
  }
  return path.join(dir, 'node_modules/.bin/node');
}

const tarball = () => path.join(SHARED, `err-per-field-${version}.tgz`);

module.exports = { Project, tarball };
