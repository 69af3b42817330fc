// esbuild gives a file to one plugin alone. The others must still do their work on ours.
const { documented } = require('../support/docs');
const { BAD_FOO, BAD_FOO_REASON, FOO, SUMMARY, WARNING } = require('./support/programs');
const { Project } = require('./support/project');

/** Prints what the metadata says of a constructor, and throws on line 9 if it is given an argument. */
const SERVICE = `import 'reflect-metadata';
import { errPerField, gather, type ErrPerField } from 'err-per-field/macro';
const Injectable = (_: object) => {};
class Database {}
@Injectable
class Service { constructor(_: Database) {} }
const { name } = gather('maybeNone', { name: Reflect.getMetadata('design:paramtypes', Service)?.[0].name }).value;
console.log(name);
if (process.argv[2]) throw new Error('exploded');
`;
const WITH_DERIVE = `${SERVICE}console.log(errPerField<{ a: 1 } & ErrPerField<{ a: 'maybeNone' }>>());`;

const tsconfig = (emitDecoratorMetadata) => ({
  'tsconfig.json': {
    compilerOptions: {
      target: 'es2022',
      module: 'esnext',
      sourceMap: true,
      experimentalDecorators: true,
      emitDecoratorMetadata,
    },
  },
});

const [esbuildConfig] = Object.values(documented('esbuild'));
const [tsupConfig] = Object.values(documented('tsup'));

let project;
beforeAll(() => {
  project = new Project().install(
    ...'esbuild esbuild-plugin-tsc typescript@5.9.3 tsup @swc/core reflect-metadata bun'.split(' '),
  );
});
beforeEach(() => void project.write(tsconfig(true)).run('rm -rf dist'));

describe.each([
  [
    'esbuild-plugin-tsc',
    'node build.mjs',
    {
      'build.mjs': `import tsc from 'esbuild-plugin-tsc';\n${esbuildConfig.replace('()]', '(), tsc()]')}`,
    },
  ],
  ['tsup', 'tsup --sourcemap --format cjs,esm', { 'tsup.config.ts': tsupConfig }],
])('beside %s', (_, build, config) => {
  const withMain = (code) => project.write({ ...config, 'src/main.ts': code });

  test('decorator metadata stays, and a throw maps to its line', () => {
    withMain(SERVICE).run(build);
    expect(project.run('node dist/main.js')).toBe('Database\n');
    expect(project.read('dist/main.js')).not.toMatch(new RegExp(`${WARNING}|err-per-field/macro`));
    expect(project.fail('node --enable-source-maps dist/main.js explode')).toMatch(/main\.ts:9:/);
  });

  test('the derive form stops with a cure that works', () => {
    expect(withMain(WITH_DERIVE).fail(build)).toMatch(/another plugin has compiled.*Pass a spec/s);
    withMain(WITH_DERIVE.replace('>()', ">({ a: 'maybeNone' })")).run(build);
  });

  test('a mistake has the position that it has in the source', () => {
    const output = withMain(`${BAD_FOO}@((_) => {}) class A {}\n@decorate() class B {}`).fail(
      build,
    );
    expect(output).toContain(BAD_FOO_REASON);
    expect(output).toContain('main.ts:6:40');
  });

  test('every form works in a file that the other plugin leaves alone', () => {
    withMain(`${FOO}console.log(summary);`).write(tsconfig(false)).run(build);
    expect(project.run('node dist/main.js')).toBe(`${SUMMARY}\n`);
  });
});

test("among tsup's esbuildPlugins, ours says where it belongs", () => {
  project.write({
    'tsup.config.ts': tsupConfig.replace('plugins:', 'esbuildPlugins:'),
    'src/main.ts': SERVICE,
  });
  expect(project.fail('tsup')).toContain('Move errPerField() from `esbuildPlugins` to `plugins`');
  project.write(tsconfig(false)).run('tsup');
});

test.each(['o.plugins = [...o.plugins]', 'o.plugins.push({ name: "late", setup() {} })'])(
  'tsup expands, and keeps decorator metadata, when esbuildOptions does %s',
  (change) => {
    project.write({
      'tsup.config.ts': tsupConfig.replace('plugins:', `esbuildOptions(o) { ${change} }, plugins:`),
      'src/main.ts': SERVICE,
    });
    expect(project.run('tsup >&2 && node dist/main.js 2>&1')).toBe('Database\n');
    expect(project.read('dist/main.js')).not.toMatch(new RegExp(`${WARNING}|err-per-field/macro`));
  },
);

test('Bun.build expands files in memory, and a later plugin still serves Bun.plugin', () => {
  project.write({
    'src/main.ts': "console.log('on disk');",
    'word.txt': '',
    'memory.mjs': `import errPerField from 'err-per-field/esbuild';
      const macro = "import { gather } from 'err-per-field/macro'; console.log(gather('maybeNone', ['in memory']).value[0]);";
      const later = { name: 'later', setup: (build) => void build.onLoad({ filter: /word/ }, () => ({ contents: 'export default "served"', loader: 'js' })) };
      const files = { '/app/plain.ts': 'console.log("plain")', '/app/macro.ts': macro, './src/main.ts': new Blob([macro]) };
      for (const entry of Object.keys(files)) {
        const { outputs } = await Bun.build({ entrypoints: [entry], files, plugins: [errPerField(), later] });
        new Function(await outputs[0].text())();
      }
      await Bun.plugin(later);
      console.log((await import('./word.txt')).default);`,
  });
  expect(project.run('bun memory.mjs 2>&1')).toBe('plain\nin memory\nin memory\nserved\n');
});

describe('Bun.build', () => {
  const CALL =
    "import { gather } from 'err-per-field/macro'; export const [word] = gather('maybeNone', ['written']).value;";
  const wordBuiltWith = (plugins, entry, code, more = '') =>
    project
      .write({
        [entry]: code,
        'word.mjs': `import errPerField from 'err-per-field/esbuild';
          const loading = (result) => ({ name: 'later', setup: (build) => void build.onLoad({ filter: /word/ }, () => result) });
          await Bun.build({ entrypoints: ['${entry}'], outdir: 'dist', plugins: [${plugins}], ${more} });
          console.log((await import('./dist/word.js')).word);`,
      })
      .run('bun word.mjs 2>&1');

  test('takes JSX in a .js file', () => {
    const code = `/** @jsxRuntime classic */\n${CALL} export const view = () => <p />;`;
    expect(wordBuiltWith('errPerField()', 'src/word.js', code)).toBe('written\n');
  });

  test('parses a file as its loader says', () => {
    const code = `${CALL} enum Size { small = <number>1 }`;
    const loader = "loader: { '.js': 'ts' }";
    expect(wordBuiltWith('errPerField()', 'src/word.js', code, loader)).toBe('written\n');
  });

  test("keeps a later plugin's object", () => {
    const plugins = "errPerField(), loading({ loader: 'object', exports: { word: 'mocked' } })";
    expect(wordBuiltWith(plugins, 'src/word.ts', CALL)).toBe('mocked\n');
  });

  const LATER = `loading({ contents: 'export const word = "replaced"' })`;

  test('runs a later plugin if ours is renamed', () => {
    const plugins = `{ ...errPerField(), name: 'macros' }, ${LATER}`;
    expect(wordBuiltWith(plugins, 'src/word.ts', CALL)).toBe('replaced\n');
  });

  test.each([
    `{ name: 'preset', setup: (build) => errPerField().setup(build) }, ${LATER}`,
    `errPerField(), Object.freeze(${LATER})`,
  ])('fails if a later plugin would be skipped: %s', (plugins) => {
    expect(() => wordBuiltWith(plugins, 'src/word.ts', CALL)).toThrow('cannot be asked to load');
  });

  test('reports a mistake', () => {
    const code = CALL.replace('maybeNone', 'maybeNon');
    expect(() => wordBuiltWith('errPerField()', 'src/word.ts', code)).toThrow('Unknown kind');
  });
});

test.each([
  [
    'node',
    "(await import('esbuild')).build({ entryPoints: ['src/main.ts'], outdir, bundle: true, plugins })",
  ],
  ['bun', "Bun.build({ entrypoints: ['src/main.ts'], outdir, plugins })"],
])('in %s, a later plugin may also serve a build that lacks ours', (runtime, build) => {
  project.write({
    'src/main.ts':
      "import { gather } from 'err-per-field/macro'; console.log(gather('maybeNone', ['WORD']).value[0]);",
    'shared.mjs': `import fs from 'node:fs';
      import errPerField from 'err-per-field/esbuild';
      const replace = {
        name: 'replace',
        async setup({ onLoad }) {
          await new Promise((resolve) => setTimeout(resolve));
          onLoad({ filter: /main/ }, ({ path }) => ({ contents: fs.readFileSync(path, 'utf8').replace('WORD', 'replaced'), loader: 'ts' }));
        },
      };
      const build = async (outdir, plugins) => ${build};
      await Promise.all([build('dist/with', [errPerField(), replace]), build('dist/without', [replace])]);`,
  });
  project.run(`${runtime} shared.mjs`);
  expect(project.run('node dist/with/main.js 2>&1')).toBe('replaced\n');
  expect(project.run('node dist/without/main.js 2>&1')).toContain(WARNING);
});

test('tsup 9 expands every form, and keeps decorator metadata', () => {
  // It needs Node 22.
  const newer = new Project()
    .install(...'node tsup@9.0.0 typescript@5.9.3 @swc/core reflect-metadata'.split(' '))
    .write({ 'tsup.config.ts': tsupConfig });
  const outputOf = (files) => newer.write(files).run('tsup >&2 && node dist/main.*js 2>&1');
  expect(outputOf({ ...tsconfig(true), 'src/main.ts': SERVICE })).toBe('Database\n');
  expect(outputOf({ ...tsconfig(false), 'src/main.ts': `${FOO}console.log(summary);` })).toBe(
    `${SUMMARY}\n`,
  );
});
