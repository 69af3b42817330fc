// Toolchains with no configuration of ours, in which the macro falls back to the runtime.
const { adapted } = require('../support/docs');
const { browserTest, expectText, withPage } = require('./support/browser');
const { FOO, GATHER, GATHERED, NO_DERIVE, SUMMARY, WARNING } = require('./support/programs');
const { Project } = require('./support/project');

const EXPECTED = `${SUMMARY} ${GATHERED}`;
const ALIAS = { '^err-per-field/macro$': 'err-per-field/runtime' };
const sources = (extension = '') => ({
  'foo.ts': NO_DERIVE,
  'gather.ts': GATHER,
  'both.ts': `import { summary } from './foo${extension}';
    import { gathered } from './gather${extension}';
    export const both = gathered.then((text) => summary + ' ' + text);`,
  'main.ts': `import { both } from './both${extension}';\nboth.then(console.log);`,
});

function expectWarnedOnce(output) {
  expect(output).toContain(EXPECTED);
  expect(output.split(WARNING)).toHaveLength(2);
}

describe('runtimes, compilers and test runners', () => {
  let project;
  beforeAll(() => {
    project = new Project().install(
      ...'node bun deno tsx mocha @playwright/test wrangler typescript@6.0.3'.split(' '),
      ...'jest ts-jest @swc/jest @swc/core'.split(' '),
    );
  });
  beforeEach(() => project.run('rm -rf *.ts *.js tsconfig.json out'));

  const start = (type, extension) =>
    project.write({
      'package.json': { type, dependencies: { 'err-per-field': '*' } },
      ...sources(extension),
    });

  test.each(['node main.ts', 'bun main.ts', 'deno run --allow-env --allow-read main.ts'])(
    '%s',
    (command) => expectWarnedOnce(start('module', '.ts').run(`${command} 2>&1`)),
  );

  test.each(['node', 'deno run --allow-env --allow-read'])('in tests, %s does not warn', (run) => {
    expect(start('module', '.ts').run(`NODE_ENV=test ${run} main.ts 2>&1`)).not.toContain(WARNING);
  });

  test('in a terminal, Deno asks for no permission', () => {
    const inTerminal = 'script -qec "deno run --allow-read main.ts" /dev/null </dev/null';
    const output = start('module', '.ts').run(`env -u CI timeout 60 ${inTerminal}`);
    expect(output).not.toContain('NODE_ENV');
    expectWarnedOnce(output);
  });

  test('the derive form throws, with both cures', () => {
    const output = start('module', '.ts').write({ 'foo.ts': FOO }).fail('node main.ts');
    expect(output).toMatch(/Pass the spec.*add the plugin/);
  });

  test("a worker of Bun's", () => {
    start('module', '.ts').write({ 'parent.js': "new Worker('./main.ts');" });
    expectWarnedOnce(project.run('bun parent.js 2>&1'));
  });

  describe.each(['module', 'commonjs'])('in a %s project', (type) => {
    const tsc = 'tsc main.ts --strict --declaration --module nodenext --outDir out';

    test("tsc, and then this machine's Node", () => {
      start(type, '.js').run(tsc);
      expectWarnedOnce(project.run(`"${process.execPath}" out/main.js 2>&1`));
      expect(project.read('out/foo.d.ts')).toContain('InferredAsyncConverter<');
    });

    test('`/runtime` does not warn, and its types refuse the derive form', () => {
      const onRuntime = (code) => code.replace('/macro', '/runtime');
      start(type, '.js').write({ 'foo.ts': onRuntime(NO_DERIVE), 'gather.ts': onRuntime(GATHER) });
      expect(project.run(`${tsc} && node out/main.js 2>&1`)).toBe(`${EXPECTED}\n`);
      project.write({ 'foo.ts': onRuntime(FOO) });
      expect(project.fail(tsc)).toContain('DeriveFormNeedsABuildStep');
      expect(project.fail('node out/main.js')).toContain('needs the build step. Pass the spec.');
    });

    test.each([
      ['mocha -n import=tsx a.test.ts', 'const test = it;'],
      ['playwright test', "import { test } from '@playwright/test';"],
    ])('%s', (command, head) => {
      start(type).write({
        'a.test.ts': `${head}\nimport { both } from './both';\ntest('a', async () => console.log(await both));`,
      });
      expect(project.run(command)).toContain(EXPECTED);
    });
  });

  test('tsx takes an alias to the runtime', () => {
    const paths = { 'err-per-field/macro': ['./node_modules/err-per-field/runtime'] };
    start('commonjs').write({ 'tsconfig.json': { compilerOptions: { paths } } });
    expect(project.run('tsx main.ts 2>&1')).toBe(`${EXPECTED}\n`);
  });

  test.each([
    ['ts-jest', {}],
    ['@swc/jest', {}],
    ['ts-jest', ALIAS],
    ['@swc/jest', ALIAS],
  ])('%s does not warn, with the aliases %j', (transformer, moduleNameMapper) => {
    const config = { transform: { '\\.ts$': transformer }, moduleNameMapper };
    start('commonjs').write({
      'jest.config.js': `module.exports = ${JSON.stringify(config)};`,
      'tsconfig.json': { compilerOptions: { strict: true, target: 'es2022', module: 'commonjs' } },
      'a.test.js': `test('a', async () => expect(await require('./both').both).toBe('${EXPECTED}'));`,
    });
    const output = project.run('jest --no-cache 2>&1');
    expect(output).toContain('1 passed');
    expect(output).not.toContain(WARNING);
  });

  test("wrangler's build", () => {
    start('module').write({
      'worker.ts': `import { both } from './both';
        export default { fetch: async () => new Response(await both) };`,
      'ask.js':
        "console.log(await (await (await import('./out/worker.js')).default.fetch()).text());",
    });
    project.run(
      'wrangler deploy worker.ts --name a --compatibility-date 2026-01-01 --dry-run --outdir out',
    );
    expectWarnedOnce(project.run('node ask.js 2>&1'));
  });
});

browserTest(
  "Angular's starter builds and runs, with the adapter for `resource`",
  () => {
    const cli = new Project().install('@angular/cli', 'node');
    cli.run('ng new app --minimal --defaults --ssr=false --skip-install --skip-git');
    const project = new Project({ dir: cli.path('app') }).install('node');
    project.write({
      ...Object.fromEntries(
        Object.entries(sources()).map(([name, code]) => [`src/app/${name}`, code]),
      ),
      'src/app/app.ts': `import { Component, computed, resource, signal } from '@angular/core';
      import { gather } from 'err-per-field/macro';
      import { both } from './both';

      @Component({
        selector: 'app-root',
        template: '<p>{{ state() }}</p>@for (n of [1, 2, 3]; track n) { <button (click)="id.set(n)">{{ n }}</button> }',
      })
      export class App {
        id = signal<number | undefined>(undefined);
        page = resource({
          params: this.id,
          defaultValue: 'no answer',
          loader: ({ params }): Promise<string> =>
            params === 1 ? both : params === 2 ? new Promise(() => {}) : Promise.reject(new Error('down')),
        });
        state = computed((): string => {
          const r = this.page;
          const { ok, value, error } = ${adapted('Angular')};
          const { pending } = ${adapted('Angular').replace(/\)$/, ', { a: null })')};
          return ok ? value.a : error !== 'pending' ? String(error) : pending ? 'loading' : 'idle';
        });
      }`,
    });
    project.run('ng build');

    return withPage(project, ['preview', '--outDir', 'dist/app/browser'], async (page) => {
      await expectText(page, 'p', 'idle');
      for (const [index, text] of [EXPECTED, 'loading', 'Error: down'].entries()) {
        await page.locator('button').nth(index).click();
        await expectText(page, 'p', text);
      }
    });
  },
  900_000,
);
