// The oldest versions that the docs and package.json allow, and those that must say "too old".
const fs = require('node:fs');
const path = require('node:path');
const { expand } = require('err-per-field/expand');
const { dependencies } = require('../../package.json');
const { commandsOf, documented } = require('../support/docs');
const { fixtures } = require('../support/fixtures');
const { browserTest, expectText, withPage } = require('./support/browser');
const { FOO, GATHER, GATHERED, SUMMARY, WARNING } = require('./support/programs');
const { Project } = require('./support/project');

const TOO_OLD = 'needs TypeScript 5.4 or later';

describe.each([
  ['vite@5.4.21', 'vitest@2.1.9'],
  ['vite@6.4.6', 'vitest@3.2.7'],
])('%s with %s', (...packages) => {
  const EXPECTED = `${SUMMARY} ${GATHERED}`;
  let project;
  beforeAll(() => {
    project = new Project().write({ 'package.json': { type: 'module' } }).install(...packages);
    project.write({
      ...documented('Vite'),
      'foo.ts': FOO,
      'gather.ts': GATHER,
      'both.ts': `import { summary } from './foo'; import { gathered } from './gather';
        export const both = gathered.then((text) => summary + ' ' + text);`,
      'worker.ts': "import { both } from './both'; both.then((text) => postMessage(text));",
      'index.html': `<link rel="icon" href="data:,"><p></p><b></b><script type="module" src="./main.ts"></script>`,
      'main.ts': `import { both } from './both'; import Worker from './worker?worker';
        both.then((text) => (document.querySelector('p').textContent = text));
        new Worker().onmessage = ({ data }) => (document.querySelector('b').textContent = data);`,
      'server.ts': "import { both } from './both'; both.then(console.log);",
      'a.test.ts': `import { test } from 'vitest'; import { both } from './both';
        test('a', async () => console.log(await both));`,
    });
  });

  browserTest.each([[[]], [['preview']]])('a page and its worker run under vite %j', (args) => {
    expect(project.run('vite build >&2 && cat dist/assets/*.js')).not.toContain(WARNING);
    return withPage(project, args, async (page) => {
      for (const element of ['p', 'b']) await expectText(page, element, EXPECTED);
    });
  });

  test.each(['vite build --ssr server.ts && node dist/server.js', 'vitest run'])(
    '%s',
    (command) => {
      expect(project.run(command)).toContain(EXPECTED);
    },
  );
});

describe.each([
  ['4.9.5', ['node', 'node16']],
  ['5.3.3', ['node', 'node16', 'bundler']],
])('TypeScript %s', (version, resolutions) => {
  let project;
  beforeAll(() => {
    project = new Project().install(`typescript@${version}`);
  });

  test.each(resolutions)('each call names 5.4, under %s resolution', (resolution) => {
    const files = ['macro', 'runtime'].flatMap((entry) =>
      ['mts', 'cts'].map((extension) => [
        `${entry}.${extension}`,
        `import convert, { errPerField, gather, type Result } from 'err-per-field/${entry}';
        export const a: Result<1, 2> = { ok: true, value: 1 };
        convert<{ a: 1 }>({ a: 'maybeNone' });
        errPerField.partition({ a: 'maybeNone' });
        gather('maybeNone', { a });`,
      ]),
    );
    const module = resolution === 'node16' ? 'node16' : 'esnext';
    const flags = `--noEmit --strict --skipLibCheck --module ${module} --moduleResolution ${resolution}`;
    const lines = project.write(Object.fromEntries(files)).fail(`tsc ${flags} *.?ts`).split('\n');
    expect(lines.filter((line) => line.includes('error TS'))).toHaveLength(12);
    expect(lines.filter((line) => line.includes(TOO_OLD))).toHaveLength(12);
  });
});

test("Create React App's starter names 5.4, and then builds with no set-up", () => {
  const project = new Project().startFrom('cra-template-typescript', 'template');
  project.run('rm src/*.test.tsx src/setupTests.ts');
  project.write({ 'package.json': { browserslist: ['>0.2%', 'not dead'] } });
  project.install(
    ...'react-scripts react@18 react-dom@18 @types/react@18.2 @types/react-dom@18.2 web-vitals@2 typescript@4.9.5'.split(
      ' ',
    ),
  );
  project.write({
    'src/foo.ts': FOO,
    'src/index.tsx': "import { summary } from './foo';\nconsole.log(summary);",
  });
  project.run(`node -e "require('react-scripts/scripts/utils/verifyTypeScriptSetup')()"`);
  expect(project.fail('react-scripts build')).toContain(TOO_OLD);

  project.run(commandsOf('Create React App')[0]);
  expect(project.run('react-scripts build >&2 && node build/static/js/main.*.js')).toBe(
    `${SUMMARY}\n`,
  );
}, 900_000);

test('every fixture gives the same code, map or error on the oldest dependencies that package.json allows', () => {
  const oldest = Object.entries(dependencies).map(([name, range]) => `${name}@${range.slice(1)}`);
  const project = new Project().install(...oldest);
  expect(fs.existsSync(project.path('node_modules/err-per-field/node_modules'))).toBe(false);

  const all = [...fixtures('expansions'), ...fixtures('errors')];
  project.write({
    'jobs.json': all.map(({ code, filename }) => [code, path.basename(filename)]),
    'expand.cjs': `const { expand } = require('err-per-field/expand');
      const results = require('./jobs.json').map(([code, filename]) => {
        try { return expand(code, { filename }); } catch (error) { return error.message + '\\n'; }
      });
      require('node:fs').writeFileSync('results.json', JSON.stringify(results));`,
  });
  project.run('node expand.cjs');
  expect(JSON.parse(project.read('results.json'))).toEqual(
    all.map(({ code, filename, expectedFile }) =>
      expectedFile.endsWith('error.txt')
        ? fs.readFileSync(expectedFile, 'utf8')
        : expand(code, { filename: path.basename(filename) }),
    ),
  );
});
