const { documented } = require('../support/docs');
const { BAD_FOO, BAD_FOO_REASON, FOO, GATHER, GATHERED, SUMMARY } = require('./support/programs');
const { Project } = require('./support/project');
const { withServer } = require('./support/server');

let project;
beforeAll(() => {
  project = new Project().install(
    'next',
    'react',
    'react-dom',
    'typescript@6.0.3',
    '@types/react',
    '@types/node',
  );
  project.write({
    'app/api/route.ts': `${GATHER.replace('export const', 'const')}export const GET = async () => new Response(await gathered);`,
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
  project.run('rm -rf .next next.config.js babel.config.js');
  project.write({ 'app/foo.ts': FOO });
});

const PAGE = `<p>${SUMMARY}</p><i>awaited</i><b>missing</b>`;
const unescaped = (html) => html.replaceAll('&quot;', '"');

test.each([
  ['dev', 'true'],
  ['start', 'next build'],
])('the loader serves components and a route handler under next %s', (command, prepare) => {
  project.write(documented('Next.js')).run(prepare);
  return withServer(project, `next ${command} -H 127.0.0.1 -p $PORT`, async (get) => {
    expect(unescaped(await get('/'))).toContain(PAGE);
    expect(await get('/api')).toBe(GATHERED);
  });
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
