// The behaviour of `err-per-field check`, for each TypeScript to be put through.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { bin } = require('../../package.json');

const OPTIONS = {
  strict: true,
  module: 'preserve',
  target: 'es2022',
  skipLibCheck: true,
  types: [],
};
const IMPORT = "import { errPerField } from 'err-per-field/macro';\n";

const FOO = `${IMPORT}import type { Result } from 'err-per-field';
export interface Foo { bar1: number; bar2: number; bar3: number }
export declare const good: Result<number, string>;
export declare const failed: { ok: false; error: string };
export const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
`;

// A line with `// error at X` must get one error, which starts at the last X before the comment.
const WRONG = {
  'foo.ts': `\uFEFF${FOO}
toFoo({ bar1: null, bar2: 2, bar3: good }); // error at bar1
toFoo({ bar1: 1, bar2: failed, bar3: good }); // error at bar2
toFoo({ bar1: 1, bar2: 2, bar3: 3 }); // error at bar3
export const tscSeesThis: string = 1;
toFoo({ bar1: 'and this', bar2: 2, bar3: good });
`.replaceAll('\n', '\r\n'),
  'other.ts': `import { good, toFoo } from './foo';
export const [, result] = ['é😀', toFoo({ bar1: null, bar2: 2, bar3: good })]; // error at bar1
`,
  'forms.ts': `import convert, * as all from 'err-per-field/macro';
import { good, type Foo } from './foo';
const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;
['😀', convert<Foo>(spec), all.errPerField.partition<Foo>(spec)({ bar1: 1, bar2: 2, bar3: 3 })]; // error at bar3
convert.async<Foo>(spec)({ bar1: Promise.resolve(1), bar2: 2, bar3: good }); // error at bar1
convert<Record<string, number>>({ best: 'maybeNone' })({ best: null, other: null }); // error at other
convert<{ 0: number }>({ 0: 'maybeError' })({ 0: 1 }); // error at 0:
interface Box<T> { item: T; id: number }
export const open = <T,>(item: T | null) => convert<Box<T>>({ item: 'maybeNone' })({ item, id: null }); // error at id
`,
  'runtime.ts': `import { errPerField } from 'err-per-field/runtime';
declare const spec: { a: 'maybeNone' };
errPerField(spec);
errPerField<{ a: 1; b: 2 }>({ a: 'maybeNone' })({ a: 1, b: null }); // error at b:
`,
  'mistakes.ts': `${IMPORT}errPerField({
  a: 'maybeNon', // error at 'maybeNon'
  b: 'zed', // error at 'zed'
});
export const passed = [errPerField]; // error at errPerField
errPerField.gather('zod'); // error at errPerField
errPerField.sift({ a: 'zod' }, []); // error at {
errPerField<{ a: 1 }>({})({ a: null }); // error at a:
`,
  'App.vue': `<script setup>\n${IMPORT}errPerField({ a: 'zed' }); // error at 'zed'\n</script>`,
};

const RIGHT = {
  'foo.ts': FOO,
  'uses.ts': `${IMPORT}import type { Converter, ErrPerField } from 'err-per-field';
import { good, toFoo, type Foo } from './foo';
export const result = toFoo({ bar1: 1, bar2: null, bar3: good });
if (!result.ok) toFoo(result.error);
// @ts-expect-error a string is no number
toFoo({ bar1: 'one', bar2: 2, bar3: good });
declare const form: { bar1: number; bar2?: number; bar3: typeof good };
toFoo(form);

export const widened: Converter<Foo> = toFoo;
export const table: Record<string, Converter<Foo>> = { toFoo };
const other = errPerField<Foo>({ bar3: 'maybeError' });
(Math.random() ? toFoo : other)({ bar1: 1, bar2: 2, bar3: good });

type Alias = { a: number };
const alias = errPerField<(Alias)>({ a: 'maybeNone' })({ a: null });
export const plain: Record<string, unknown> | false = alias.ok && alias.value;
errPerField<Record<string, number>>({ best: 'maybeNone' })({ best: null, other: 1 });
errPerField<{ tag: 'a'; n: 1 } | { tag: 'b'; n: 2 }>({ n: 'maybeNone' })({ tag: 'a', n: null });

const spec = { bar1: 'settled', bar3: 'maybeError' } as const;
export const load = errPerField.async<Foo>(spec);
const loaded = await load({ bar1: Promise.resolve(1), bar2: 2, bar3: Promise.resolve(good) });
if (!loaded.ok) errPerField.partition<Foo>(spec)(loaded.error).errors['bar2' as keyof Foo];

type Marked = Alias & ErrPerField<{ a: 'maybeNone' }>;
export const marked: Converter<Marked>[] = [errPerField<Marked>({ a: 'maybeNone' }), errPerField<Marked>()];
`,
};

// Every converter for a type fits the public types, under `check` too.
const ALIKE = `${IMPORT}import type { AsyncConverter, Converter, Partitioner } from 'err-per-field';
import { good, toFoo, type Foo } from './foo';
const split = errPerField.partition<Foo>({ bar2: 'maybeNone' });
const load = errPerField.async<Foo>({ bar1: 'settled' });
toFoo satisfies Converter<Foo>;
split satisfies Partitioner<Foo>;
load satisfies AsyncConverter<Foo>;

type Mine = Converter<Foo>;
interface Extended extends Converter<Foo> {}
export const all: [Mine, Extended, { a: Partitioner<Foo> }, AsyncConverter<Foo>[]] = [toFoo, toFoo, { a: split }, [load]];

type Out<X> = X extends Converter<infer T> ? T : never;
type SplitOut<X> = X extends Partitioner<infer T> ? T : never;
type LoadOut<X> = X extends AsyncConverter<infer T> ? T : never;
declare const foo: Foo;
export const outs: [Out<typeof toFoo>, SplitOut<typeof split>, LoadOut<typeof load>] = [foo, foo, foo];
declare function outOf<T>(convert: Converter<T>): T;
outOf(toFoo).bar1.toFixed();

const other = errPerField<Foo>({ bar3: 'maybeError' });
const wrapper = { bar1: 1, bar2: 2, bar3: good };
declare const key: 'toFoo' | 'other';
const either = { toFoo, other }[key](wrapper);
if (!either.ok) either.error.bar2.toFixed();
[wrapper].map(toFoo).map((result) => result.ok || result.error.bar2.toFixed());
`;

const HOLE = 'errPerField<{ a: 1 }>({})({ a: null });';
const ON_RUNTIME = IMPORT.replace('macro', 'runtime');
const withOptions = (options) => ({ compilerOptions: { ...OPTIONS, ...options } });

// Each has one call that cannot be checked, at 2:1 of `a.*`.
const SKIPPED = [
  [
    'strictNullChecks',
    { 'a.ts': IMPORT + HOLE, 'tsconfig.json': withOptions({ strictNullChecks: false }) },
  ],
  ['strictNullChecks', { 'a.ts': IMPORT + HOLE, 'tsconfig.json': withOptions({ strict: false }) }],
  [
    'checkJs',
    {
      'a.js': `${IMPORT}errPerField({});`,
      'tsconfig.json': withOptions({ allowJs: true, noEmit: true }),
    },
  ],
  [
    '@ts-nocheck',
    { 'a.ts': `/* a */ // @ts-nocheck\nerrPerField.gather('zod', [null]); ${IMPORT}` },
  ],
  ['in a component', { 'a.vue': `<script setup lang="ts">${IMPORT}${HOLE}</script>` }],
  [
    'comes from elsewhere',
    {
      'a.ts': `import { spec } from './spec'; ${ON_RUNTIME}${HOLE.replace('{}', 'spec')}`,
      'spec.ts': 'export const spec = {} as const;',
    },
  ],
  [
    'comes from elsewhere',
    {
      'a.ts': `import { convert } from './lib';\n${HOLE.replace('errPerField', 'convert.partition')}`,
      'lib.ts': "export { errPerField as convert } from 'err-per-field/runtime';",
    },
  ],
];

function expectedPlaces(files) {
  return Object.entries(files)
    .toSorted(([a], [b]) => a.localeCompare(b))
    .flatMap(([name, text]) =>
      text.split(/\r?\n/).flatMap((line, index) => {
        const [code, token] = line.split(' // error at ');
        return token ? `${name}:${index + 1}:${code.lastIndexOf(token) + 1}` : [];
      }),
    );
}

/** `root` gives a folder whose `node_modules` has this package and a TypeScript. */
function checkCases(root) {
  function run(command, cwd, ...args) {
    const main = path.join(root(), 'node_modules', command);
    const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], {
      cwd,
      encoding: 'utf8',
    });
    return {
      status,
      stdout,
      stderr,
      places: [...stdout.matchAll(/ --> (.*)/g)].map((match) => match[1]),
    };
  }
  const check = (cwd, ...args) =>
    run(`err-per-field/${bin['err-per-field']}`, cwd, 'check', ...args);

  function project(files, config = { compilerOptions: { ...OPTIONS, declaration: true } }) {
    const dir = fs.mkdtempSync(path.join(root(), 'check '));
    for (const [name, content] of Object.entries({ 'tsconfig.json': config, ...files })) {
      fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      fs.writeFileSync(
        path.join(dir, name),
        typeof content === 'string' ? content : JSON.stringify(content),
      );
    }
    return dir;
  }

  test('a typo in an inline spec is reported alone', () => {
    const typo = "errPerField<{ name: 1 }>({ name: 'maybeNon' });";
    const { stdout, places } = check(project({ 'a.ts': IMPORT + typo }));
    expect(places).toEqual(['a.ts:2:34']);
    expect(stdout).not.toMatch(/skipped/i);
    expect(check(project({ 'a.ts': ON_RUNTIME + typo })).stdout).toContain('It has a type error.');
  });

  test('a type error elsewhere is not given as the reason to skip a call', () => {
    const call = `import { spec } from './spec'; ${ON_RUNTIME}${HOLE.replace('{}', 'spec')}`;
    const files = {
      'a.ts': call,
      // Its own type error is at the same offset as the call in the other file.
      'b.ts': `${''.padEnd(call.indexOf('errPerField<'))}missing;\n${call}`,
      'spec.ts': 'export const spec = {} as const;',
    };
    const { stdout } = check(project(files));
    expect(stdout).toContain('comes from elsewhere');
    expect(stdout).not.toContain('It has a type error.');
  });

  test('`attempt` may have a type argument', () => {
    const code = `${IMPORT}export const parsed = errPerField.attempt<number>(() => JSON.parse('1'));`;
    expect(check(project({ 'a.ts': code })).stdout).toBe('Checked 1 file and 1 call: 0 errors.\n');
  });

  test('a call with its spec as a type argument counts as checked, wherever the spec is', () => {
    const call = 'errPerField.partition<{ a: 1 }, typeof spec>(spec)({ a: null });';
    const files = {
      'spec.ts': `${IMPORT}export const spec = { a: 'maybeNone' } as const;\n${call}`,
      'runtime.ts': `${ON_RUNTIME}import { spec } from './spec';\n${call}`,
    };
    expect(check(project(files))).toMatchObject({
      status: 0,
      stdout: 'Checked 2 files and 2 calls: 0 errors.\n',
    });
  });

  test('prints what tsc cannot see and every mistake, at the positions of the text', () => {
    const dir = project(WRONG);
    const { status, stdout, places } = check(dir);
    expect(places).toEqual(expectedPlaces(WRONG));
    expect(stdout).toContain("foo.ts: TS2322: Type 'null' is not assignable to type 'number'.");
    expect(stdout).toContain('>  8 | toFoo({ bar1: null');
    expect(stdout).toMatch(
      /\nSkipped the types of 1 component, .*\nChecked 5 files and 9 calls: 17 errors\.\n$/,
    );
    expect(status).toBe(1);
    expect(fs.readdirSync(dir).toSorted()).toEqual(
      [...Object.keys(WRONG), 'tsconfig.json'].toSorted(),
    );
  });

  test('a right program gets no error', () => {
    const dir = project(RIGHT);
    expect(run('typescript/bin/tsc', dir, '--outDir', 'out')).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(check(root(), '-p', dir)).toMatchObject({
      status: 0,
      stdout: 'Checked 2 files and 9 calls: 0 errors.\n',
    });
  });

  test('follows references, also from a call to a converter of another project', () => {
    const files = {
      'lib/tsconfig.json': { compilerOptions: { ...OPTIONS, composite: true, outDir: 'out' } },
      'lib/foo.ts': FOO,
      'tsconfig.app.json': {
        compilerOptions: OPTIONS,
        include: ['src'],
        references: [{ path: 'lib' }],
      },
      'src/main.ts': "import { toFoo } from '../lib/foo';\ntoFoo({ bar1: 1, bar2: 2, bar3: 3 });",
    };
    const dir = project(files, { files: [], references: [{ path: './tsconfig.app.json' }] });
    const { status, stdout, places } = check(path.join(dir, 'src'));
    expect([status, places]).toEqual([1, ['main.ts:2:27']]);
    expect(stdout).toContain('Checked 2 files and 1 call: 1 error.');
  });

  test('a wrapper for a union of converters must suit each', () => {
    const files = {
      'a.ts': `${IMPORT}const byVersion = {
        v1: errPerField<{ a: 1 }>({ a: 'maybeNone' }),
        v2: errPerField<{ a: 1 }>({}),
      };
      declare const key: 'v1' | 'v2';
      byVersion[key]({ a: 1 });
      byVersion[key]({ a: null }); // error at a:
      (key > 'v1' ? byVersion.v1 : byVersion.v2)({ a: null }); // error at a:
      (key > 'v1' ? byVersion.v2 : byVersion.v1)({ a: null }); // error at a:`,
    };
    expect(check(project(files))).toMatchObject({ status: 1, places: expectedPlaces(files) });
  });

  test('a call of a converter whose annotation holds no spec is reported as skipped', () => {
    const code = `${IMPORT}import type { Converter } from 'err-per-field';
const toFoo: Converter<{ a: 1 }> = errPerField<{ a: 1 }>({});
toFoo({ a: null });
export const use = (convert: Converter<{ a: 1 }>) => [{ a: null }].map(convert);`;
    expect(check(project({ 'a.ts': code })).stdout).toMatch(
      /^a\.ts:4:7: Skipped .*holds no spec.*\na\.ts:5:72: Skipped .*\n.*skipped 2 calls: 0 errors/,
    );
  });

  test('reports a field that another file adds to a type whose fields are copied by name', () => {
    const files = {
      'a.ts': `${IMPORT}import type { ErrPerField } from 'err-per-field';
export interface User extends ErrPerField<{ name: 'maybeNone' }> { name: string; 0: 1; '1': 1 }
export const derived = errPerField<User>(); // error at User
export const split = errPerField.partition<User>({ name: 'maybeNone' }); // error at User`,
      'more.ts': "export {}; declare module './a' { interface User { role?: string } }",
      'spread.ts': `${IMPORT}import type { User } from './a';\nerrPerField<User>({ name: 'maybeNone' });`,
    };
    expect(check(project(files))).toMatchObject({
      status: 1,
      places: expectedPlaces(files),
      stdout: expect.stringMatching(/would lack "role"\. .*a file that imports the type/),
    });
    expect(check(project({ ...files, 'more.ts': '' })).status).toBe(0);
  });

  test("reads no component in outDir, and follows a base package's `tsconfig` field", () => {
    const broken = `<script setup>${IMPORT}errPerField(</script>`;
    const files = { 'src/foo.ts': FOO, 'out/Stale.vue': broken };
    expect(check(project(files, withOptions({ outDir: 'out', rootDir: 'src' }))).status).toBe(0);
    const base = {
      'node_modules/base/package.json': { name: 'base', tsconfig: 'app.json' },
      'node_modules/base/app.json': { ...withOptions(), include: ['../../src'] },
      'src/(shop)/[id].vue': `<script setup>${IMPORT}errPerField({});</script>`,
    };
    expect(check(project({ ...files, ...base }, { extends: 'base' }))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('[id].vue'),
    });
  });

  test('a call is checked if any project checks it', () => {
    const withReference = (outer, inner) =>
      project(
        {
          'lib/tsconfig.json': withOptions({ composite: true, outDir: 'out', strict: inner }),
          'lib/a.ts': IMPORT + HOLE,
          'main.ts': "import './lib/a';",
        },
        { ...withOptions({ strict: outer }), include: ['*.ts'], references: [{ path: 'lib' }] },
      );
    const checked = { status: 1, stdout: expect.stringContaining('and 1 call: 1 error.') };
    expect(check(withReference(false, true))).toMatchObject(checked);
    // TypeScript checks a file of a reference only by that reference's options.
    expect(check(withReference(true, false)).status).toBe(2);

    const shared = {
      'a.ts': IMPORT + HOLE,
      'loose.json': withOptions({ strict: false }),
      'strict.json': withOptions(),
    };
    const references = [{ path: 'strict.json' }, { path: 'loose.json' }];
    expect(check(project(shared, { files: [], references }))).toMatchObject(checked);
  });

  test('a converter fits the public types', () => {
    const dir = project({ 'foo.ts': FOO, 'alike.ts': ALIKE });
    expect(run('typescript/bin/tsc', dir, '--outDir', 'out').stdout).toBe('');
    expect(check(dir).stdout).toBe('Checked 2 files and 4 calls: 0 errors.\n');
  });

  test('checks a file with @ts-nocheck, and a reference that would be read as built', () => {
    const files = {
      'lib/tsconfig.json': withOptions({ composite: true, outDir: 'out' }),
      'lib/foo.ts': FOO,
      'base.json': withOptions({ disableSourceOfProjectReferenceRedirect: true }),
      'a.ts': `// @ts-nocheck\n${IMPORT}export const unrelated: string = 1;\n${HOLE}`,
      'b.ts': "import { toFoo } from './lib/foo';\ntoFoo({ bar1: 1, bar2: 2, bar3: 3 });",
    };
    const config = `{ // with "comments"
      "extends": "./base", "include": ["*.ts"], "references": [{ "path": "lib" },], }`;
    expect(check(project(files, config))).toMatchObject({
      status: 1,
      places: ['a.ts:4:29', 'b.ts:2:27'],
    });
  });

  test.each(SKIPPED)('names a call that it skips: %s', (cause, files) => {
    expect(check(project(files))).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(
        new RegExp(
          `^a\\.\\w+:2:1: Skipped .*${cause}[^]* 0 calls, and skipped 1 call: 0 errors.\n$`,
        ),
      ),
      stderr: expect.stringContaining('Every call was skipped'),
    });
  });

  test('of several configurations in `extends`, the last that has a list decides', () => {
    const component = (call) => `<script setup>${IMPORT}${call}</script>`;
    const files = {
      'first.json': { ...withOptions(), include: ['src', 'first'] },
      'second.json': { include: ['src', 'second'] },
      'third.json': {},
      'src/foo.ts': FOO,
      'first/A.vue': component('errPerField('),
      'second/B.vue': component('errPerField({});'),
    };
    const config = { extends: ['./first.json', './second.json', './third.json'] };
    expect(check(project(files, config))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('B.vue'),
    });
  });

  test('counts checked and skipped calls apart, and reads only the components that are included', () => {
    const broken = `<script setup>${IMPORT}errPerField(</script>`;
    const files = {
      'config/base.json': {
        ...withOptions(),
        include: ['../src', '${configDir}/**/In*.vue'],
        exclude: ['../src/old'],
      },
      'src/foo.ts': FOO,
      'more/Included.vue': `<script setup>${IMPORT}errPerField({});</script>`,
      'more/Broken.vue': broken,
      'src/old/Broken.vue': broken,
    };
    expect(check(project(files, { extends: ['./config/base.json'] }))).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(
        /\nChecked 1 file and 1 call, and skipped 1 call: 0 errors.\n$/,
      ),
    });
  });

  test.each([
    ['no configuration', {}, ['-p', 'absent.json'], 'There is no absent.json'],
    [
      'a broken configuration',
      { 'tsconfig.json': '{ "include": [', 'foo.ts': FOO },
      [],
      'Fix the configuration',
    ],
    [
      'a missing reference',
      { 'tsconfig.json': { files: [], references: [{ path: 'gone' }] } },
      [],
      'There is no gone',
    ],
    ['a file in UTF-16', { 'a.ts': [...FOO].join('\0') }, [], 'Save the file as UTF-8'],
    ['no file', {}, [], 'The project has no file'],
    ['no call', { 'a.ts': 'export {};' }, [], 'No file of the project calls errPerField'],
  ])('cannot check with %s', (_, files, args, cause) => {
    const { status, stderr } = check(project(files), ...args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });
}

module.exports = { checkCases };
