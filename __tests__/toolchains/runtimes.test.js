const { blocksUnder, commandsOf, documented } = require('../support/docs');
const { BAD_FOO, BAD_FOO_REASON, FOO, GATHER, GATHERED, SUMMARY } = require('./support/programs');
const { Project } = require('./support/project');
const { withWatcher } = require('./support/server');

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

let project;
beforeAll(() => {
  project = new Project().install(...'node bun tsx mocha'.split(' '));
});
beforeEach(() => {
  project.run('rm -rf *.ts *.cts *.js bunfig.toml out');
  project.write({ ...SOURCES, ...documented('Bun') });
});

const [node, nodeTest] = commandsOf('Node');
const [tsx] = commandsOf('tsx');

describe.each([
  ['Node 24', node],
  ['tsx on Node 24', tsx],
  ["tsx on this machine's Node", tsx.replace('node', `"${process.execPath}"`)],
  ['tsx with NODE_OPTIONS', blocksUnder('tsx')[1].code.trim()],
  ['Bun', 'bun main.ts'],
])('%s', (_, command) => {
  test('runs every form, and a stack trace has the right line', () => {
    expect(project.run(`${command} 2>&1`)).toBe(OUTPUT);
    expect(project.fail(`EXPLODE=1 ${command}`)).toMatch(/at explode .*foo\.ts:14:\d+\)/);
  });

  test('shows a mistake as every route does', () => {
    const output = project.write({ 'foo.ts': BAD_FOO }).fail(command);
    expect(output).toContain(`${BAD_FOO_REASON}\n --> ${project.path('foo.ts')}:6:40\n`);
    expect(output.split('> 6 | const toFoo')).toHaveLength(2);
    expect(output).not.toMatch(/err-per-field.dist/);
  });
});

test('tsx with --import strips the types first, so the derive form stops', () => {
  expect(project.fail('tsx --import err-per-field/register main.ts')).toContain('has stripped it');
});

test('Node 24 expands CommonJS too', () => {
  project.write({
    'old.cjs': `const { errPerField } = require('err-per-field/macro');
      module.exports = errPerField.gather('maybeEmpty', process.env).value.WORD;`,
  });
  expect(project.run(`WORD=untouched ${node}`)).toBe(OUTPUT);
  expect(project.run('WORD=untouched bun main.ts')).toBe(OUTPUT);
});

// Each side of the line between a broken `registerHooks` and a right one.
describe.each(['22.18.0', '22.22.0', '22.22.3', '24.11.0', '24.11.1'])('Node %s', (version) => {
  let on;
  beforeAll(() => {
    const bin = new Project().install(`node@${version}`).path('node_modules/.bin/node');
    on = (command) => command.replace('node', `"${bin}" --no-warnings`);
  });

  test.each([node, tsx])('%s, with a CommonJS file that reads require.cache', (command) => {
    project.write({ 'old.cjs': "module.exports = require.cache[__filename] && 'untouched';" });
    expect(project.run(`${on(command)} 2>&1`)).toBe(OUTPUT);
  });

  test('CommonJS expands', () => {
    project.write({
      'old.cjs': "module.exports = require('./typed.cts');",
      'typed.cts': `import type { ErrPerField } from 'err-per-field';
        const { errPerField } = require('err-per-field/macro');
        module.exports = errPerField<{ a: string } & ErrPerField<{ a: 'maybeNone' }>>()({ a: 'untouched' }).value.a;`,
    });
    expect(project.run(`${on(node)} 2>&1`)).toBe(OUTPUT);
  });
});

// These versions of tsx register asynchronous hooks, on a Node whose synchronous ones we use.
test.each([
  ['4.21.0', '24.21.0'],
  ['4.23.0', '22.22.3'],
])('tsx %s on Node %s sees the expansion, and keeps its lines', (tsxVersion, nodeVersion) => {
  const older = new Project().install(`tsx@${tsxVersion}`, `node@${nodeVersion}`).write(SOURCES);
  expect(older.run(tsx)).toBe(OUTPUT);
  expect(older.fail(`EXPLODE=1 ${tsx}`)).toMatch(/at explode .*foo\.ts:14:\d+\)/);
});

test('under tsx, a function that holds an expansion cannot be sent as text', () => {
  project.write({
    'main.ts': `import { gather } from 'err-per-field/macro';
      const inPage = () => gather('maybeNone', { a: 1 }).ok;
      console.log(new Function(\`return (\${inPage})()\`)());`,
  });
  expect(project.run(node)).toBe('true\n');
  expect(project.fail(tsx)).toContain('__name is not defined');
});

test('a Bun worker needs a preload of its own', () => {
  const main = (options) => `new Worker('./worker.ts', ${options}).onmessage = ({ data }) => {
    console.log(data);
    process.exit();
  };`;
  project.write({
    'worker.ts': `import { gather } from 'err-per-field/macro';
      postMessage(String(() => gather('maybeNone', [])).includes('errors'));`,
    'bare.ts': main('{}'),
    'main.ts': main("{ preload: ['err-per-field/register'] }"),
  });
  expect(project.run('export FORCE_COLOR=0; bun bare.ts && bun main.ts')).toBe('false\ntrue\n');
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

test('Mocha expands', () => {
  project.write({ 'test/foo.ts': "import { summary } from '../foo.ts'; it(summary, () => {});" });
  expect(project.run(commandsOf('Mocha')[0])).toContain(SUMMARY);
});

test('Node gives a text import as it is written', () => {
  project.write({
    'text.js': "import text from './foo.ts' with { type: 'text' }; console.log(text);",
  });
  expect(project.run(node.replace('main.ts', '--experimental-import-text text.js'))).toBe(
    `${FOO}\n`,
  );
});

test('Bun.build takes the esbuild plugin, and its map has the right line', () => {
  project.write({
    'text.js': "import text from './foo.ts' with { type: 'text' }; console.log(text);",
    'build.js': `import errPerField from 'err-per-field/esbuild';
      await Bun.build({ entrypoints: ['main.ts', 'text.js'], outdir: 'out', target: 'node', sourcemap: 'linked', plugins: [errPerField()] });`,
  });
  expect(project.run('rm bunfig.toml && bun build.js && node out/main.js')).toBe(OUTPUT);
  expect(project.fail('EXPLODE=1 node --enable-source-maps out/main.js')).toMatch(
    /foo\.ts:14:\d+\)/,
  );
  expect(project.run('node out/text.js')).toBe(`${FOO}\n`);
});

// Before 1.5, Bun has us serve every script.
describe.each(['1.3.14', '1.4.5', '1.5.0'])('the preload in Bun %s', (version) => {
  let bun;
  beforeAll(() => {
    bun = `"${new Project().install(`bun@${version}`).path('node_modules/.bin/bun')}"`;
  });

  const plain = (word) => `export default '${word}';`;
  const withMacro = (word) =>
    `import { gather } from 'err-per-field/macro'; export default gather('maybeNone', ['${word}']).value[0];`;

  test.each(['--watch watch.js', '--hot watch.js', 'test --watch ./watch.test.js'])(
    '%s sees edits, also after a mistake',
    (command) => {
      const main = "import a from './a.ts'; import b from './b.ts'; console.log('saw', a, b);";
      project.write({
        'a.ts': plain('a1'),
        'b.ts': withMacro('b1'),
        'watch.js': main,
        'watch.test.js': main,
      });
      return withWatcher(project, `${bun} ${command}`, async (sees) => {
        await sees('saw a1 b1');
        project.write({ 'a.ts': plain('a2') });
        await sees('saw a2 b1');
        project.write({ 'b.ts': withMacro('b2').replace('maybeNone', 'maybeNon') });
        await sees("Unknown kind 'maybeNon'");
        project.write({ 'b.ts': withMacro('b2') });
        await sees('saw a2 b2');
      });
    },
  );

  test.each([
    ['a.test.js', "const { test } = require('bun:test'); test('a', () => { throw 'ran'; });"],
    [
      'a.test.ts',
      "import type { A } from 'a'; import t = require('bun:test'); t.test('a', () => { throw 'ran'; });",
    ],
    ['a.test.js', "import './old.cjs'; throw 'ran';"],
  ])('CommonJS runs, or names the version that it needs: %s %#', (file, code) => {
    expect(project.write({ [file]: code }).fail(`${bun} test`)).toContain(
      version === '1.5.0' ? 'ran' : 'Upgrade to Bun 1.5',
    );
  });

  test.each(['await 0;', 'for await (const _ of []);', 'export {};'])(
    'a script with %s and __dirname runs',
    (code) => {
      project.write({
        'a.ts': `${code} console.log(typeof __dirname, typeof require('node:fs'));`,
      });
      expect(project.run(`${bun} a.ts`)).toBe('string object\n');
    },
  );

  test('a script with no import and no export runs', () => {
    project.write({ 'a.js': "'use strict'; console.log('no module here');" });
    expect(project.run(`${bun} a.js`)).toBe('no module here\n');
  });

  test('a script that is imported as text or as a file stays as it is', () => {
    const sample = "import a from './foo.ts' with { type: 'text' }";
    project.write({
      'assets.js': `import { summary } from './foo.ts';
        import text from './foo.ts' with { type: 'text' };
        import file from './gather.ts' with { type: 'file' };
        const later = await import('./foo.ts', { with: { type: 'text' } });
        console.log(JSON.stringify([summary, text, later.default, file, "${sample}"]));`,
    });
    expect(JSON.parse(project.run(`${bun} assets.js`))).toEqual([
      SUMMARY,
      FOO,
      FOO,
      project.path('gather.ts'),
      sample,
    ]);
  });
});
