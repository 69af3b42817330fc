// Follows the getting-started page in an empty folder, with its own commands and files.
const fs = require('node:fs');
const { codeBlocks, filesOf, promisedBy } = require('../support/docs');
const { ROOT } = require('../support/routes');
const { browserTest, withPage } = require('./support/browser');
const { WARNING } = require('./support/programs');
const { pinned } = require('./support/pins');
const { Project, tarball } = require('./support/project');

const PAGE = codeBlocks('docs/getting-started.md');
const TEXT = fs.readFileSync(`${ROOT}/docs/getting-started.md`, 'utf8');
const FILES = filesOf(PAGE.filter(({ heading }) => !heading.startsWith('With ')));
const OUTPUT = promisedBy(FILES['src/main.ts']);
const [runWithBabel, expandIt] = PAGE.filter(
  ({ heading, language }) => heading === 'Run it' && language === 'sh',
).map(({ code }) => code);
const README = filesOf(codeBlocks('README.md'));

// A program that uses only what the README teaches: typed errors, a promise and an optional field.
const CHECKOUT = fs.readFileSync(`${__dirname}/scripts/checkout.ts`, 'utf8');

/** The page takes the latest version of each tool. The test pins them, so that it can be repeated. */
function setUp(heading) {
  const [commands, config] = PAGE.filter((block) => block.heading === heading);
  const project = new Project({ name: 'start' });
  for (const command of commands.code.trim().split('\n')) {
    project.run(
      command
        .replace(/\/path\/to\/\S+/, () => `"${tarball()}"`)
        .replace('vite@latest', pinned('create-vite').replace('create-', ''))
        .replace(/\b(?:jest|vitest)\b/, (name) => pinned(name)),
    );
  }
  return project.write({ ...filesOf([config]), ...FILES });
}

function expectSnapshot(project, command) {
  expect(TEXT).toContain(`\`${command}\``);
  // Neither runner writes a new snapshot in CI.
  project.run(`env -u CI ${command}`);
  expect(project.read('test/__snapshots__/draft.test.js.snap')).toContain(
    'const url = wrapper.url;',
  );
  expect(project.run(expandIt)).toContain('const url = wrapper.url;');
}

test('with Babel and Jest', () => {
  const project = setUp('With Babel and Jest');
  expect(project.run(runWithBabel).replace(/^Successfully.*\n/, '')).toBe(OUTPUT);
  expect(project.read('out/draft.js')).not.toContain('err-per-field');
  expectSnapshot(project, 'npx jest');

  const [{ code }] = codeBlocks('README.md');
  project.write({ 'babel.config.js': README['babel.config.js'], 'foo.ts': code });
  expect(project.run('npx babel foo.ts > foo.mjs && node foo.mjs 2>&1')).toBe(promisedBy(code));

  project.write({ 'checkout.ts': CHECKOUT });
  expect(project.run('npx babel checkout.ts > checkout.mjs && node checkout.mjs 2>&1')).toBe(
    promisedBy(CHECKOUT),
  );
});

browserTest("with Vite's starter and Vitest", async () => {
  const project = setUp('With Vite and Vitest');
  expect(project.read('vite.config.ts')).toBe(README['vite.config.ts']);
  expect(project.run('npm run build >&2 && cat dist/assets/*.js')).not.toContain(WARNING);
  expectSnapshot(project, 'npx vitest run --globals');

  await withPage(project, ['dev'], async (page) => {
    let logged = '';
    page.on(
      'console',
      (message) => (logged += message.type() === 'log' ? `${message.text()}\n` : ''),
    );
    await page.reload();
    expect(logged).toBe(OUTPUT);
  });

  project.write({ 'src/checkout.ts': CHECKOUT });
  project.run('tsc --strict && vite build --ssr src/checkout.ts --outDir server');
  expect(project.run('node server/checkout.js 2>&1')).toBe(promisedBy(CHECKOUT));
});
