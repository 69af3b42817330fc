const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { packages: locked } = require('../../../package-lock.json');
const { ROOT } = require('../../support/routes');
const { scratchFolder } = require('../../support/scratch');
const versions = require('./versions.json');

const scratch = scratchFolder();

/** What a user's shell would have: nothing of the npm script or of Jest. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_|JEST_|NODE_ENV$|NODE_PATH$)/.test(name),
  ),
);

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
    download.run(`tar -xzf "$(npm pack --silent ${pinned(name)})"`);
    fs.cpSync(download.path(`package/${folder}`), this.dir, { recursive: true });
    return this;
  }

  /**
   * Installs the packed package. A name with no version gets the one that we pin.
   *
   * `--prefer-offline` would be faster, but it trusts the cached list of a package's versions,
   * so the install fails once an indirect dependency asks for a version that is newer than the list.
   */
  install(...names) {
    if (!fs.existsSync(this.path('package.json'))) this.write({ 'package.json': {} });
    const specs = names.map(pinned);
    this.run(`npm install --no-audit --no-fund "${tarball()}" ${specs.join(' ')}`);
    return this;
  }

  get env() {
    const outside = env.PATH.split(path.delimiter).filter((dir) => !dir.startsWith(ROOT));
    const PATH = [this.path('node_modules/.bin'), ...outside].join(path.delimiter);
    return { ...env, PATH, NO_COLOR: '1', ...QUIET };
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

function pinned(name) {
  if (name.includes('@', 1) || name.startsWith('-')) return name;
  const { name: real, version } = locked[`node_modules/${name}`] ?? {};
  return `${name}@${versions[name] ?? (real ? `npm:${real}@${version}` : version)}`;
}

let packed;

function tarball() {
  if (!packed) {
    new Project({ dir: ROOT }).run(`npm pack --ignore-scripts --pack-destination "${scratch}"`);
    packed = path.join(
      scratch,
      fs.readdirSync(scratch).find((file) => file.endsWith('.tgz')),
    );
  }
  return packed;
}

module.exports = { Project, pinned, tarball };
