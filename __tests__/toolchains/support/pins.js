// The versions that the toolchain tests install. With `NEWEST=1`, they install the newest ones.
const { packages: locked } = require('../../../package-lock.json');
const versions = require('./versions.json');

/** No package that was published after this date is installed, even as an indirect dependency. */
const PUBLISHED_BEFORE = '2026-12-24T00:00:00Z';

const IS_NEWEST = Boolean(process.env.NEWEST);

// pnpm and Yarn take the date as the least age of a package, in minutes.
const age = String(Math.floor((Date.now() - Date.parse(PUBLISHED_BEFORE)) / 60_000));

/** The environment variables that give the date to each package manager. */
const CUT_OFF = IS_NEWEST
  ? {}
  : {
      npm_config_before: PUBLISHED_BEFORE,
      YARN_NPM_MINIMAL_AGE_GATE: age,
    };

/** The same for pnpm, as a flag. npm would refuse this setting beside its own. */
const PNPM_CUT_OFF = IS_NEWEST ? '' : `--config.minimum-release-age=${age}`;

/** Adds a version to a name that has none: that of `versions.json`, or else that of our lock file. */
function pinned(name) {
  if (name.includes('@', 1) || name.startsWith('-')) return name;
  const { name: real, version } = locked[`node_modules/${name}`] ?? {};
  // An alias stands for an older major version, and the tests name Babel 8 where they mean it.
  if (real) return `${name}@npm:${real}@${IS_NEWEST ? '^' : ''}${version}`;
  const exact = versions[name] ?? version;
  if (!IS_NEWEST) return `${name}@${exact}`;
  return `${name}@${name.startsWith('@babel/') ? `^${exact}` : 'latest'}`;
}

module.exports = { CUT_OFF, IS_NEWEST, PNPM_CUT_OFF, pinned };
