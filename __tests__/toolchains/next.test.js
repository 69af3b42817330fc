const { documented } = require('../support/docs');
const { FOO, SUMMARY } = require('./support/programs');
const { Project } = require('./support/project');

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
    ...documented('Next.js'),
    'app/foo.ts': FOO,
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

test.each(['--turbopack', '--webpack'])(
  'next build %s renders server and client components',
  (flag) => {
    project.run(`rm -rf .next && next build ${flag}`);
    const html = project.read('.next/server/app/index.html').replaceAll('&quot;', '"');
    expect(html).toContain(`<p>${SUMMARY}</p><i>awaited</i><b>missing</b>`);
  },
);
