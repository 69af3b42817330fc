const { FlattenMap, eachMapping } = require('@jridgewell/trace-mapping');
const { documented, pageLoaders } = require('../support/docs');
const { browserTest, expectText, visit } = require('./support/browser');
const {
  BAD_FOO,
  BAD_FOO_REASON,
  COUNTER,
  FOO,
  GATHER,
  GATHERED,
  NO_DERIVE,
  SUMMARY,
  WARNING,
} = require('./support/programs');
const { Project } = require('./support/project');
const { withServer } = require('./support/server');

let project;
beforeAll(() => {
  project = new Project()
    .startFrom('create-next-app', 'dist/templates/app-empty/ts')
    .install(
      'babel-plugin-react-compiler',
      'jest',
      'next',
      'react',
      'react-dom',
      'typescript@6.0.3',
      '@types/react',
      '@types/node',
    );
  project.write({
    'app/api/route.ts': `${GATHER.replace('export const', 'const')}export const GET = async () => new Response(await gathered);`,
    'app/old.cjs':
      "module.exports = require('err-per-field/macro').gather('maybeNone', ['cjs']).value[0];",
    'app/old/route.js': "import old from '../old.cjs'; export const GET = () => new Response(old);",
    'app/text/route.js':
      "import text from '../foo.ts' with { type: 'text' }; export const GET = () => new Response(text);",
    'app/explode/route.ts': "import { explode } from '../foo'; export const GET = () => explode();",
    'app/tips/load0.ts': pageLoaders()[0],
    'app/tips/load1.ts': pageLoaders()[1],
    'app/tips/page.js': `import { redirect } from 'next/navigation';
      import { load } from './load0';
      import { load as loadAll } from './load1';
      export default async function Page({ searchParams }) {
        const { user, all } = await searchParams;
        const getTips = async () => (user ? Promise.reject(new Error('down')) : redirect('/login'));
        const { tips, tags } = await (all ? loadAll : load)(async () => [], getTips);
        return <p>{(tips ?? tags).length}</p>;
      }`,
    'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html><body>{children}</body></html>;
    }`,
    'app/name.tsx': `'use client';
      import { errPerField } from 'err-per-field/macro';
      import { useState } from 'react';
      export function Name() {
        const [name] = useState<string | null>(null);
        return <b>{errPerField.partition({ name: 'maybeNone' })({ name }).errors.name}</b>;
      }`,
    'app/page.tsx': `import { load, summary } from './foo';
      import { Name } from './name';
      export default async function Page() {
        const result = await load({ bar1: Promise.resolve('awaited') });
        return <main><p>{summary}</p><i>{result.ok && result.value.bar1}</i><Name /></main>;
      }`,
  });
}, 900_000);

beforeEach(() => {
  project.run('rm -rf .next next.config.* babel.config.js');
  project.write({ 'app/foo.ts': FOO });
});

const PAGE = `<p>${SUMMARY}</p><i>awaited</i><b>missing</b>`;
const unescaped = (html) => html.replaceAll('&quot;', '"');

test.each([
  ['dev', 'true'],
  ['start', 'next build'],
])('the loader serves components and a route handler under next %s', (command, prepare) => {
  project.write(documented('Next.js')).run(prepare);
  return withServer(project, `next ${command} -H 127.0.0.1 -p $PORT`, async (get, request) => {
    expect(unescaped(await get('/'))).toContain(PAGE);
    expect(await get('/api')).toBe(GATHERED);
    expect(await get('/old')).toBe('cjs');
    expect(await get('/text')).toBe(FOO);
    for (const page of ['/tips?all=', '/tips?all=1']) {
      expect((await request(page)).status).toBe(307);
      expect(await get(`${page}&user=1`)).toContain('<p>0</p>');
    }
  });
});

test('the build has no runtime, and its maps have the lines of the source', () => {
  project.write(documented('Next.js')).run('next build');
  project.fail(`grep -rl "${WARNING}" .next/server .next/static`);

  const lines = new Set();
  for (const file of project
    .run("grep -rl exploded .next/server --include='*.map'")
    .trim()
    .split('\n')) {
    eachMapping(new FlattenMap(project.read(file)), ({ source, originalLine }) => {
      if (source?.endsWith('app/foo.ts')) lines.add(originalLine);
    });
  }
  expect(lines).toContain(14);
  expect(Math.max(...lines)).toBeLessThanOrEqual(15);
});

browserTest(
  'under `reactCompiler`, a client component repeats no work on the value of useGather',
  async () => {
    const config = documented('Next.js')['next.config.ts'].replace(
      'turbopack:',
      'reactCompiler: true, turbopack:',
    );
    project.write({
      'next.config.ts': config,
      'app/hook/page.jsx': COUNTER,
      'app/plain/page.jsx': COUNTER.replaceAll('useGather', 'gather'),
    });
    project.run('next build && rm -r app/hook app/plain');

    await withServer(project, 'next start -H 127.0.0.1 -p $PORT', async (_, request) => {
      for (const [path, joins] of [
        ['/hook', 1],
        ['/plain', 3],
      ]) {
        await visit((await request(path)).url, async (page) => {
          await page.waitForFunction('globalThis.joins');
          for (const count of [1, 2]) {
            await page.click('button');
            await expectText(page, 'button', `Ada ${count}`);
          }
          expect(await page.evaluate('joins')).toBe(joins);
        });
      }
    });
  },
);

test('next/jest needs no set-up', () => {
  project.write({
    'app/foo.ts': NO_DERIVE,
    'jest.config.js': "module.exports = require('next/jest')({ dir: '.' })({});",
    'a.test.js': `test('a', () => expect(require('./app/foo').summary).toBe('${SUMMARY}'));`,
  });
  const output = project.run('jest 2>&1');
  expect(output).toContain('1 passed');
  expect(output).not.toContain(WARNING);
});

test('the loader shows a mistake as every route does', () => {
  const output = project
    .write({ ...documented('Next.js'), 'app/foo.ts': BAD_FOO })
    .fail('next build');
  expect(output).toContain(BAD_FOO_REASON);
  expect(output).toContain('app/foo.ts:6:40');
  expect(output).toContain('> 6 | const toFoo');
});

test.each(['--turbopack', '--webpack'])('a Babel configuration serves next build %s', (flag) => {
  project.write({
    'babel.config.js':
      "module.exports = { presets: ['next/babel'], plugins: ['err-per-field/babel'] };",
  });
  project.run(`next build ${flag}`);
  expect(unescaped(project.read('.next/server/app/index.html'))).toContain(PAGE);
});

describe('the webpack plugin', () => {
  function expectExpanded(app, flag = '') {
    app.write(documented('Next.js with webpack')).run(`next build ${flag}`);
    expect(unescaped(app.read('.next/server/app/index.html'))).toContain(PAGE);
    app.fail(`grep -rl "${WARNING}" .next/server .next/static`);
  }

  test('under next build --webpack', () => expectExpanded(project, '--webpack'));

  test.each([
    ['14.2.35', 18, '14.2.35', 'app'],
    ['15.5.31', 19, '15.5.28', 'app-empty'],
  ])('in Next.js %s', (version, react, starter, template) => {
    const app = new Project().startFrom(
      `create-next-app@${starter}`,
      `dist/templates/${template}/ts`,
    );
    app.run('rm -f next.config.* eslint*');
    app.install(
      `next@${version}`,
      'typescript@5.9.3',
      '@types/node',
      ...['react', 'react-dom', '@types/react'].map((name) => `${name}@${react}`),
    );
    for (const file of ['foo.ts', 'layout.tsx', 'name.tsx', 'page.tsx'])
      app.write({ [`app/${file}`]: project.read(`app/${file}`) });
    expectExpanded(app);
  });
});
