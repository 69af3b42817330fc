const fs = require('node:fs');
const { checkCases } = require('../support/check-cases');
const { IS_NEWEST } = require('./support/pins');
const { Project } = require('./support/project');

const LIBRARIES = [
  '@apollo/client',
  '@bloodyowl/boxed',
  '@reduxjs/toolkit',
  '@supabase/auth-js',
  '@supabase/postgrest-js',
  '@tanstack/vue-query',
  'svelte',
  'vue',
  '@tanstack/react-query',
  '@types/react',
  'graphql',
  'openapi-fetch',
  'react',
  'react-redux',
  'rxjs',
  'swr',
  'urql',
  '@tanstack/query-core',
  'arktype',
  'better-result',
  'effect',
  'effect3',
  'fp-ts',
  'neverthrow',
  'p-props',
  'true-myth',
  'try',
  'ts-results-es',
  'valibot',
  'zod',
  '@pinia/colada',
  // Pinia 4 needs TypeScript 5.6.
  'pinia@3',
  'tanstack4',
  'apollo3',
];

const STRICTEST =
  '--exactOptionalPropertyTypes --verbatimModuleSyntax --declaration --noEmit false --outDir out';
const RESOLUTIONS = {
  nodenext: '--module nodenext',
  bundler: '--module esnext --moduleResolution bundler',
};

const ENTRIES = `import type { Wrapper } from 'err-per-field';
import { expand } from 'err-per-field/expand';
import byDefault, { errPerField, type ErrPerField } from 'err-per-field/macro';
${['babel', 'vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack'].map((name) => `import ${name} from 'err-per-field/${name}';`).join('\n')}
import loader from 'err-per-field/loader';
import 'err-per-field/register';
import { errPerField as atRunTime } from 'err-per-field/runtime';
import type { Shared } from './shared.cjs';

export const toShared = errPerField<Shared>({ a: 'maybeNone' });
export const wrapper: Wrapper<Shared & ErrPerField<{ b: 'maybeNone' }>> = { a: null, b: null };
export const page = [errPerField.gather('maybeNone', { a: 1 }), atRunTime.gatherAsync('settled', [1])];
export const all = [loader.name, atRunTime<Shared>({ a: 'maybeNone' }), errPerField({}), byDefault({}), expand('', { filename: '' }).map.mappings, babel, vite(), rollup(), rolldown(), esbuild(), webpack(), rspack()];`;

const HOVERS = `import { errPerField, type ErrPerField, type MaybeError, type Wrapper } from 'err-per-field/macro';
interface Foo extends ErrPerField<{ b: 'maybeNone'; c: MaybeError<Error> }> { a: 1; b: 2; c: 3 }
type FooWrapper = Wrapper<Foo>;
declare const wrapper: FooWrapper;
const toFoo = errPerField<Foo>();
const halves = errPerField.partition<Foo>()(wrapper);
const result = errPerField({ b: 'maybeNone' })({ b: '' as string | null });
const gathered = errPerField.gather('maybeError', { c: wrapper.c }).value;
const page = errPerField.gather('maybeError', { c: wrapper.c });`;

const VERSIONS = ['5.4.5', '5.9.3', '6.0.3', '7.0.2', IS_NEWEST ? 'latest' : '7.1.2'];

// The versions share one install of the libraries, and nothing else.
let project;
beforeAll(() => (project = new Project().install(`typescript@${VERSIONS[0]}`, ...LIBRARIES)));

describe.each(VERSIONS)('TypeScript %s', (version) => {
  beforeAll(() => {
    for (const name of fs.readdirSync(project.dir)) {
      const isInstall = /^(?:node_modules|package(?:-lock)?\.json)$/.test(name);
      if (!isInstall) fs.rmSync(project.path(name), { recursive: true });
    }
    project.install(`typescript@${version}`).copy('__tests__/types', 'types');
  });

  describe.each(Object.entries(RESOLUTIONS))('with %s resolution', (_, flags) => {
    test.each(['', STRICTEST])('the type tests pass %s', (more) => {
      expect(project.run(`tsc -p types ${flags} ${more}`)).toBe('');
    });
  });

  test('the type tests pass with strictNullChecks alone', () => {
    expect(project.run('tsc -p types --strict false --strictNullChecks')).toBe('');
  });

  test('every entry is typed in both formats, and our declarations check on their own', () => {
    project.write({
      'entries.mts': ENTRIES,
      'entries.cts': ENTRIES,
      'shared.cts':
        "import type { ErrPerField } from 'err-per-field';\nexport interface Shared extends ErrPerField<{ a: 'maybeNone' }> { a: 1; b: 2 }",
    });
    expect(
      project.run(
        'tsc --declaration --outDir out --strict --module nodenext entries.mts entries.cts',
      ),
    ).toBe('');
  });

  if (version.startsWith('5')) {
    test('a Set and a generator keep their items when tsc compiles the expansion to ES5', () => {
      project.write({
        'lists.ts': `import { siftAsync } from 'err-per-field/macro';
          declare const items: () => Iterable<number>;
          Promise.all([
            siftAsync('settled', new Set([1, 2])),
            siftAsync('maybeNone', items(), (n) => n),
            siftAsync('settled', items(), (n) => n, { concurrency: 1 }),
          ]).then((all) => console.log(all.map(({ values }) => values).join(' ')));`,
        'lists.cjs': "globalThis.items = function* () { yield 3; }; require('./es5.js');",
      });
      // The expansion has no types, so tsc reports errors, and writes its output all the same.
      project.run('err-per-field expand lists.ts > es5.ts; tsc --target es5 es5.ts || true');
      expect(project.run('node lists.cjs')).toBe('1,2 3 3\n');
    });
  }

  // TypeScript 5.4 lacks the flag.
  (version === '5.4.5' ? test.skip : test)('a result has a type for isolatedDeclarations', () => {
    project.write({
      'isolated.mts': `import { gather, type Gathered } from 'err-per-field/macro';
        declare const a: number | null;
        export const page: Gathered<'maybeNone', { a: number | null }> = gather('maybeNone', { a });`,
    });
    const flags = '--isolatedDeclarations --declaration --outDir out --strict --module nodenext';
    expect(project.run(`tsc ${flags} isolated.mts`)).toBe('');
  });

  describe('err-per-field check', () => checkCases(() => project.dir));

  // TypeScript 7 has no language service to call from JavaScript.
  if (/^[56]/.test(version)) {
    const offered = (resolution, code) =>
      project
        .write({ 'other.ts': "import 'err-per-field/macro';" })
        .copy('__tests__/toolchains/scripts/completions.cjs', 'completions.cjs')
        .run(`node completions.cjs ${resolution} "${code}"`)
        .trim()
        .split('\n');

    test("a fallback's half-typed key is completed with the fields alone", () => {
      const code =
        "import { gather } from 'err-per-field/macro'; gather('maybeNone', { tips: 1, user: 2 }, { t‸ })";
      expect(offered('bundler', code)).toEqual(['tips', 'user']);
    });

    test('under node10 resolution, auto-import names a public entry', () => {
      const imports = offered('node10', 'export {}; gath‸').filter((name) =>
        name.startsWith('gather '),
      );
      expect(imports).toContain('gather from err-per-field/macro');
      expect(imports.join()).not.toContain('dist');
    });

    test('auto-import offers no function from the entry that has only types', () => {
      const imports = offered('bundler', "import type {} from 'err-per-field'; errPer‸");
      expect(imports.filter((name) => name.startsWith('errPerField '))).toEqual([
        'errPerField from err-per-field/macro',
      ]);
    });

    test('hovers show plain fields', () => {
      project
        .write({ 'hover.ts': HOVERS })
        .copy('__tests__/toolchains/scripts/hover.cjs', 'hover.cjs');
      expect(
        project
          .run('node hover.cjs FooWrapper toFoo halves result gathered page')
          .trim()
          .split('\n'),
      ).toEqual([
        'type FooWrapper = { a: 1; b: 2 | null | undefined; c: Result<3, Error>; }',
        'const toFoo: Converter.Derived<Foo>',
        expect.stringMatching(
          /^const halves: \{ values: \{ a: 1; b\?: 2.*; c\?: 3.*\}; errors: \{ b\?: "missing".*; c\?: Error.*\}; \}$/,
        ),
        'const result: Result<{ b: string; }, { b: string | null; }>',
        'const gathered: { c: 3; } | { c: 3 | undefined; }',
        'const page: Outcome<{ c: 3; }, { c: Error; }, never>',
      ]);
    });
  }
});
