const { commandsOf, documented } = require('../support/docs');
const { BAD_FOO, BAD_FOO_REASON, FOO, GATHER, GATHERED, SUMMARY } = require('./support/programs');
const { Project } = require('./support/project');

const SOURCES = {
  'package.json': { type: 'module' },
  'foo.ts': FOO,
  'gather.ts': GATHER,
  'old.cjs': "module.exports = 'untouched';",
  'main.ts': `import { explode, summary } from './foo.ts';
    import { gathered } from './gather.ts';
    import old from './old.cjs';
    console.log(summary, await gathered, old);
    if (process.env.EXPLODE) explode();`,
};
const OUTPUT = `${SUMMARY} ${GATHERED} untouched\n`;
const testOf = (runner) => `import { test } from '${runner}';
  import { summary } from './foo.ts';
  test('foo', () => console.log('saw', summary));`;

// The runtime has every form but the derive form.
const NO_DERIVE = FOO.replace('<Foo>()', "<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' })");
const onRuntime = (code) => code.replace('err-per-field/macro', 'err-per-field/runtime');
const COMMONJS_MAIN = `import { summary } from './foo';
  import { gathered } from './gather';
  gathered.then((text) => console.log(summary, text));`;

let project;
beforeAll(() => {
  project = new Project().install(
    ...'node bun deno tsx jest ts-jest @swc/jest @swc/core typescript@6.0.3'.split(' '),
  );
});
beforeEach(() => {
  project.run('rm -rf *.ts *.mts *.js tsconfig.json bunfig.toml out');
  project.write({ ...SOURCES, ...documented('Bun') });
});

const [node, nodeTest] = commandsOf('Node');
const [tsx] = commandsOf('tsx');

describe.each([
  ['Node 24', node],
  ['tsx on Node 24', tsx],
  ["tsx on this machine's Node", tsx.replace('node', `"${process.execPath}"`)],
  ['Bun', 'bun main.ts'],
])('%s', (_, command) => {
  test('runs every form, and a stack trace has the right line', () => {
    expect(project.run(command)).toBe(OUTPUT);
    expect(project.fail(`EXPLODE=1 ${command}`)).toMatch(/at explode .*foo\.ts:14:\d+\)/);
  });

  test('shows a mistake as every route does', () => {
    const output = project.write({ 'foo.ts': BAD_FOO }).fail(command);
    expect(output).toContain(`${BAD_FOO_REASON}\n --> ${project.path('foo.ts')}:6:40\n`);
    expect(output).toContain('> 6 | const toFoo');
  });
});

test('Node 24 expands CommonJS too', () => {
  project.write({
    'old.cjs': `const { errPerField } = require('err-per-field/macro');
      module.exports = errPerField.gather('maybeEmpty', process.env).value.WORD;`,
  });
  expect(project.run(`WORD=untouched ${node}`)).toBe(OUTPUT);
  expect(project.run('WORD=untouched bun main.ts')).toBe(OUTPUT);
});

test.each([
  [nodeTest, 'node:test'],
  ['bun test', 'bun:test'],
])('%s', (command, runner) => {
  expect(project.write({ 'foo.test.ts': testOf(runner) }).run(command)).toContain(`saw ${SUMMARY}`);
});

test('Bun keeps JSX in a .js file', () => {
  project.write({
    'view.js': '/** @jsxRuntime classic */\n/** @jsx String */\nconsole.log(<a />);',
  });
  expect(project.run('bun view.js')).toBe('a\n');
});

test('Bun.build takes the esbuild plugin', () => {
  project.write({
    'build.js': `import errPerField from 'err-per-field/esbuild';
      await Bun.build({ entrypoints: ['main.ts'], outdir: 'out', target: 'node', plugins: [errPerField()] });`,
  });
  expect(project.run('rm bunfig.toml && bun build.js && node out/main.js')).toBe(OUTPUT);
});

test('with no set-up, the message names each way out', () => {
  expect(project.fail('node main.ts')).toMatch(
    /not compiled[^]*err-per-field\/register[^]*err-per-field\/runtime/,
  );
});

describe('the runtime', () => {
  const EXPECTED = `${SUMMARY} ${GATHERED}\n`;
  const commonJs = (rewrite) =>
    project.write({
      'package.json': { type: 'commonjs' },
      'foo.ts': rewrite(NO_DERIVE),
      'gather.ts': rewrite(GATHER),
      'main.ts': COMMONJS_MAIN,
    });

  test('tsc builds it, with declarations, and refuses the derive form', () => {
    const tsc = 'tsc main.ts --strict --declaration --module nodenext --outDir out';
    commonJs(onRuntime).run(tsc);
    expect(project.run('node out/main.js')).toBe(EXPECTED);
    expect(project.read('out/foo.d.ts')).toContain('InferredAsyncConverter<');

    expect(project.write({ 'foo.ts': onRuntime(FOO) }).fail(tsc)).toContain(
      'DeriveFormNeedsABuildStep',
    );
    expect(project.fail('node out/main.js')).toContain('needs the build step. Pass the spec.');
  });

  test('Deno runs it', () => {
    project.write({
      'package.json': { type: 'module', dependencies: { 'err-per-field': '*' } },
      'foo.ts': onRuntime(NO_DERIVE),
      'gather.ts': onRuntime(GATHER),
    });
    expect(project.run('deno run --allow-env --allow-read main.ts')).toBe(OUTPUT);
  });

  test('tsx takes it by alias in CommonJS', () => {
    commonJs(String).write(documented('tsx in CommonJS'));
    expect(project.run('tsx main.ts')).toBe(EXPECTED);
  });

  test.each(['ts-jest', '@swc/jest'])('%s takes it by alias', (transformer) => {
    commonJs(String).write({
      'jest.config.js': documented('ts-jest')['jest.config.js'].replace(
        "'ts-jest'",
        `'${transformer}'`,
      ),
      'tsconfig.json': { compilerOptions: { strict: true, target: 'es2022', module: 'commonjs' } },
      'foo.test.js': `test('foo', async () => {
        expect(require('./foo').summary).toBe('${SUMMARY}');
        expect(await require('./gather').gathered).toBe('${GATHERED}');
      });`,
    });
    expect(project.run('jest --no-cache 2>&1')).toContain('1 passed');
  });
});
