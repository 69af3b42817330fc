const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { exports: entries, version } = require('../../package.json');
const { commandsOf, documented } = require('../support/docs');
const { ROOT } = require('../support/routes');
const { FOO, SUMMARY } = require('./support/programs');
const { PNPM_CUT_OFF, pinned } = require('./support/pins');
const { Project, tarball } = require('./support/project');

const BABEL = [
  '@babel/core',
  '@babel/preset-typescript',
  '@babel/plugin-transform-modules-commonjs',
];
const PLUGINS = ['babel', 'vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'];
// Loading `register` would change how the rest load, and `runtimes.test.js` has it.
const ENTRIES = Object.keys(entries).filter((entry) => !/json$|register$/.test(entry));

/** Compiles the example with Babel and runs it, and loads every entry, in both module formats. */
function expectItWorks(project, plugin) {
  const script = (load, extension, plugins) => `(async () => {
    const load = ${load};
    const babel = await load('@babel/core');
    const { code } = babel.transformFileSync('foo.ts', { configFile: false, presets: ['@babel/preset-typescript'], plugins: ${JSON.stringify(plugins)} });
    (await load('node:fs')).writeFileSync('foo.${extension}', code);
    const found = { summary: (await load('./foo.${extension}')).summary, mentionsUs: code.includes('err-per-field') };
    for (const entry of ${JSON.stringify(ENTRIES)}) {
      const module = await load('err-per-field' + entry.slice(1));
      found[entry.slice(2)] = ['default', 'errPerField', 'expand'].filter((name) => typeof module[name] === 'function').join();
    }
    console.log(JSON.stringify(found));
  })();`;
  project.write({
    'foo.ts': FOO,
    'main.cjs': script('require', 'cjs', [plugin, '@babel/plugin-transform-modules-commonjs']),
    'main.mjs': script('(name) => import(name)', 'mjs', [plugin]),
  });

  for (const main of ['main.cjs', 'main.mjs']) {
    expect(JSON.parse(project.run(`node ${main} 2>&1`))).toEqual({
      summary: SUMMARY,
      mentionsUs: false,
      '': '',
      macro: 'default,errPerField',
      runtime: 'default,errPerField',
      expand: 'expand',
      loader: main === 'main.mjs' ? 'default' : '',
      ...Object.fromEntries(PLUGINS.map((name) => [name, 'default'])),
    });
  }
  expect(project.run('err-per-field --version')).toBe(`${version}\n`);
  expect(project.run('err-per-field expand foo.ts')).toContain('wrapper.bar3');
}

test.each([
  ['commonjs', '20.19.0'],
  ['module', '20.19.0'],
  ['module', '24.21.0'],
])('the tarball works in a %s project on Node %s', (type, node) => {
  const project = new Project().write({ 'package.json': { type } });
  project.install(...BABEL, 'babel-plugin-macros', `node@${node}`);
  expect(project.run('node --version')).toBe(`v${node}\n`);
  expectItWorks(project, 'macros');
});

test('a git URL works, with no babel-plugin-macros', () => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = new Project({ name: 'repository' });
  const files = new Project({ dir: ROOT }).run(
    'git ls-files -z --cached --others --exclude-standard',
  );
  for (const file of files.split('\0')) {
    if (file && fs.existsSync(path.join(ROOT, file))) repository.copy(file, file);
  }
  repository.run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
  );

  const project = new Project().install(...BABEL);
  project.run('npm uninstall err-per-field');
  project.run(`npm install --save-dev git+${pathToFileURL(repository.dir)}`);
  expect(fs.existsSync(project.path('node_modules/babel-plugin-macros'))).toBe(false);
  expectItWorks(project, 'err-per-field/babel');
}, 900_000);

test("pnpm's strict layout works, with nothing hoisted", () => {
  const pnpm = new Project().install('pnpm').path('node_modules/.bin/pnpm');
  const project = new Project().write({ 'package.json': {} });
  const babel = BABEL.map((name) => `${name}@7`).join(' ');
  // pnpm reads npm's `prefer-offline`, but has a cache of its own, which may be old.
  const flags = `--config.hoist=false --config.prefer-offline=false ${PNPM_CUT_OFF}`;
  project.run(`"${pnpm}" add -D ${flags} "${tarball()}" ${babel} babel-plugin-macros@3 vite@8`);
  expect(fs.existsSync(project.path('node_modules/.pnpm/node_modules/magic-string'))).toBe(false);

  expectItWorks(project, 'macros');
  expectItWorks(project, 'err-per-field/babel');
  project.write(documented('Vite')).run('vite build --ssr foo.ts');
  expect(project.read('dist/foo.mjs')).toContain('wrapper.bar3');
});

test('Yarn PnP works on Node 20, with the package in a zip', () => {
  const tools = new Project().install('@yarnpkg/cli-dist', 'node@20.19.0');
  const registry = tools.run('npm config get registry').trim();
  const bin = tools.path('node_modules/.bin');
  const run = (command) =>
    project.run(
      `export PATH="${bin}:$PATH" YARN_NPM_REGISTRY_SERVER=${registry} YARN_ENABLE_TELEMETRY=0 && ${command}`,
    );
  const project = new Project().write({
    'package.json': {},
    'yarn.lock': '',
    ...documented('webpack'),
    'src/main.ts': `${FOO}console.log(summary);`,
    'entries.mjs': `import vite from 'err-per-field/vite';
      console.log(vite().transform.handler.call({}, ${JSON.stringify(FOO)}, 'foo.ts').code);`,
    'entries.cjs': `for (const name of ${JSON.stringify(PLUGINS)}) console.log(typeof require('err-per-field/' + name));`,
  });

  run(
    `yarn add -D "err-per-field@file:${tarball()}" ${['webpack', 'webpack-cli', 'swc-loader', '@swc/core'].map(pinned).join(' ')}`,
  );
  expect(run('yarn node -p "require.resolve(\'err-per-field/webpack\')"')).toContain('.zip/');
  expect(run('yarn node entries.cjs')).toBe('function\n'.repeat(PLUGINS.length));
  expect(run('yarn node entries.mjs')).toContain('wrapper.bar3');
  const unexpanded = "require('err-per-field/macro').gather('maybeNone', ['fell back']).value[0]";
  expect(run(`yarn node -p "${unexpanded}"`)).toBe('fell back\n');
  run(commandsOf('Yarn PnP')[0]);
  expect(run('node dist/main.js')).toBe(`${SUMMARY}\n`);

  project.write({
    'tsconfig.json': { compilerOptions: { module: 'preserve' }, files: ['src/main.ts'] },
  });
  const checkWith = (typescript) =>
    run(`yarn add -D typescript@${typescript} >&2 && (yarn err-per-field check 2>&1 || true)`);
  expect(checkWith('6.0.3')).toContain('3 calls: 0 errors');
  expect(checkWith('7.1.2')).toContain('cannot read packages that Yarn PnP has installed');
});

test('publint and @arethetypeswrong/cli pass', () => {
  const project = new Project().install('publint', '@arethetypeswrong/cli');
  expect(project.run(`publint --strict "${tarball()}"`)).toContain('All good');
  expect(project.run(`attw "${tarball()}"`)).toContain('No problems found');
});

test('every link in the packed docs leads to a file of the tarball', () => {
  const unpacked = new Project();
  const files = unpacked.run(`tar -xvzf "${tarball()}"`).trim().split('\n');
  const links = files
    .filter((file) => file.endsWith('.md'))
    .flatMap((page) =>
      [...unpacked.read(page).matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, target]) => ({
        page,
        target: path.join(path.dirname(page), target),
      })),
    );
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter(({ target }) => !fs.existsSync(unpacked.path(target)))).toEqual([]);
});
