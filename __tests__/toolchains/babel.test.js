const fs = require('node:fs');
const path = require('node:path');
const { documented } = require('../support/docs');
const { checkFixture, fixtures } = require('../support/fixtures');
const { run } = require('../support/routes');
const { FOO, SUMMARY } = require('./support/programs');
const { Project } = require('./support/project');

const TOOLS = ['babel-plugin-macros', 'babel-plugin-react-compiler', 'react', 'acorn'];
const BABEL = {
  7: ['@babel/core', '@babel/preset-typescript', '@babel/preset-env', '@babel/preset-react'],
  8: [
    '@babel/core@8.1.9',
    '@babel/preset-typescript@8.1.8',
    '@babel/preset-env@8.1.5',
    '@babel/preset-react@8.1.5',
    'babel-plugin-polyfill-corejs3@1',
    'node',
  ],
};
const TYPESCRIPT = '@babel/preset-typescript';

const COMPONENT = `import { errPerField, type ErrPerField } from 'err-per-field/macro';
interface User extends ErrPerField<{ name: 'maybeNone' }> { name: string }
const split = errPerField.partition<User>();

export function Profile({ name }) {
  const result = errPerField<User>(SPEC)({ name });
  const load = errPerField.async({ name: 'settled' });
  const { errors } = split({ name });
  return <p onClick={() => load({ name })}>{result.ok ? result.value.name : errors.name}</p>;
}`;

/** Renders a compiled component several times over one memo cache. */
function renderer(code) {
  let cache;
  const modules = {
    'react/compiler-runtime': {
      c: (size) => (cache ??= Array(size).fill(Symbol.for('react.memo_cache_sentinel'))),
    },
    'react/jsx-runtime': { jsx: (_, props) => props },
  };
  return run(code, (name) => modules[name]).Profile;
}

describe.each([7, 8])('Babel %i', (major) => {
  let project;
  beforeAll(() => {
    project = new Project().install(...BABEL[major], ...TOOLS);
    project.copy('__tests__/toolchains/scripts/compile.mjs', 'compile.mjs');
  });

  function compile(jobs) {
    project.write({ 'jobs.json': jobs }).run('node compile.mjs');
    return JSON.parse(project.read('results.json'));
  }

  test('the documented configuration works', () => {
    project.write(documented('Babel'));
    const [{ code }] = compile([
      { code: FOO, filename: 'foo.ts', configFile: './babel.config.js' },
    ]);
    expect(run(code).summary).toBe(SUMMARY);
  });

  describe.each(['macros', 'err-per-field/babel'])('with %s', (plugin) => {
    function compileFixtures(group, presets) {
      const all = fixtures(group);
      const results = compile(
        all.map(({ code, filename }) => ({
          code,
          filename: path.basename(filename),
          parserOpts: { plugins: filename.endsWith('x') ? ['jsx'] : [] },
          presets: [...presets, TYPESCRIPT],
          plugins: [plugin],
        })),
      );
      return all.map((fixture, index) => [fixture, results[index]]);
    }

    test('every expansion runs', async () => {
      for (const [fixture, { code, error }] of compileFixtures('expansions', [])) {
        expect(error).toBeUndefined();
        await checkFixture(fixture, run(code));
      }
    });

    test('every expansion runs as ES5 and CommonJS', async () => {
      const env = ['@babel/preset-env', { targets: { ie: '11' }, modules: 'commonjs' }];
      const files = [];
      for (const [fixture, { code, error }] of compileFixtures('expansions', [env])) {
        expect(error).toBeUndefined();
        await checkFixture(fixture, run(code));
        files.push(`${fixture.name}.js`);
        project.write({ [files.at(-1)]: code });
      }
      project.run(`acorn --ecma5 --silent ${files.join(' ')}`);
    });

    test("as ES5, a file's own `Array` does not break its destructuring", async () => {
      const [{ code }] = compile([
        {
          code: `import { gatherAsync, siftAsync } from 'err-per-field/macro';
            const Array = { head: (list) => list[0] };
            export async function main(pair) {
              const [first, second] = pair;
              const { values } = await siftAsync('settled', [first, second]);
              const { value } = await gatherAsync('settled', values);
              return [Array.head(value), ...values];
            }`,
          filename: 'own-array.js',
          presets: [['@babel/preset-env', { targets: { ie: '11' }, modules: 'commonjs' }]],
          plugins: [plugin],
        },
      ]);
      expect(await run(code).main([1, 2])).toEqual([1, 1, 2]);
    });

    test('every error is the stored one', () => {
      for (const [{ expectedFile }, { error }] of compileFixtures('errors', [])) {
        const text = `${error?.replaceAll(project.dir + path.sep, '')}\n`;
        expect(text).toBe(fs.readFileSync(expectedFile, 'utf8'));
      }
    });

    test('preset-env adds the polyfills that an expansion needs', () => {
      const usage =
        major === 7
          ? {
              presets: [['@babel/preset-env', { useBuiltIns: 'usage', corejs: 3 }]],
              plugins: [plugin],
            }
          : { plugins: [plugin, ['polyfill-corejs3', { method: 'usage-global' }]] };
      const calls = ["async({ a: 'settled' })", "gatherAsync('settled', fields)"];
      const [convert, gather] = compile(
        calls.map((call) => ({
          code: `import { errPerField } from 'err-per-field/macro'; errPerField.${call};`,
          filename: 'a.js',
          targets: { chrome: '60' },
          ...usage,
        })),
      );
      expect(convert.code).toContain('promise.all-settled');
      expect(gather.code).toContain('promise.all-settled');
    });

    test('React Compiler accepts every shape of call on props and on what a hook gives', () => {
      const calls = ['query', 'queryData', 'maybeNone', 'dataError'].flatMap((kind) => [
        ...['useIt()', 'props', '[...props]', '{ ...props }', '[useIt(), props]'].map(
          (fields) => `'${kind}', ${fields}`,
        ),
        `'${kind}', useIt(), { a: props }`,
        `'${kind}', { ...useIt() }, { a: props }`,
        `'${kind}', { a: useIt(), b: props.b }, { a: props }`,
        `{ a: '${kind}', b: 'maybeEmpty', c: 'settled' }, props, { a: props }`,
        `{ a: '${kind}', b: 'option' }, props, { a: props }`,
        `{ 0: '${kind}', 1: '${kind}' }, useIt()`,
      ]);
      const components = calls.flatMap((args, n) =>
        ['gather', 'gatherAsync', 'useGather'].map(
          (form) => `export const C${form}${n} = (props) => <p a={${form}(${args})} />;`,
        ),
      );
      const lists = ['queryData', 'gathered', 'maybeNone', 'zod'].flatMap((kind) =>
        [
          'useIt()',
          'props',
          '[useIt(), props]',
          'props, props.run',
          'useIt(), (n) => props[n]',
        ].map((args) => `sift('${kind}', ${args})`),
      );
      for (const kind of ['settled', 'zod', 'query']) {
        for (const args of ['', ', props.run', ', (n) => props[n], { concurrency: 2 }']) {
          lists.push(`async () => props.show(await siftAsync('${kind}', props.ids${args}))`);
        }
      }
      lists.push(
        'attempt(() => JSON.parse(props.text))',
        'attempt(props.run)',
        ...['', '.partition', '.async'].map(
          (form) => `errPerField${form}({ a: 'maybeNone' })(props)`,
        ),
        'attempt(useIt())',
        "sift('maybeError', props.lines, (line) => attempt(() => new URL(line)))",
      );
      components.push(
        ...lists.map((call, n) => `export const L${n} = (props) => <p a={${call}} />;`),
      );
      const [{ code, error }] = compile([
        {
          code: `import { attempt, errPerField, gather, gatherAsync, sift, siftAsync, useGather } from 'err-per-field/macro';\n${components.join('\n')}`,
          filename: 'a.jsx',
          presets: [['@babel/preset-react', { runtime: 'automatic', development: false }]],
          plugins: [plugin, ['react-compiler', { panicThreshold: 'all_errors' }]],
        },
      ]);
      expect(error).toBeUndefined();
      expect(code.match(/ = _c\(/g)).toHaveLength(components.length);
    });

    test.each(['before', 'after'])(
      'React Compiler memoises around useGather when it comes %s',
      (order) => {
        const compiler = ['react-compiler', { panicThreshold: 'all_errors' }];
        const [{ code, error }] = compile([
          {
            code: `import { useGather } from 'err-per-field/macro';
            import { useMemo } from 'react';
            const classes = (name) => name;
            export function Profile({ a, b }) {
              const { ok, value } = useGather('queryData', { a, b });
              const names = useMemo(() => value.a?.map((x) => x.name), [value.a]);
              return <p className={classes(ok && 'ready')}>{names}</p>;
            }`,
            filename: 'profile.jsx',
            presets: [['@babel/preset-react', { runtime: 'automatic', development: false }]],
            plugins: order === 'before' ? [compiler, plugin] : [plugin, compiler],
          },
        ]);
        expect(error).toBeUndefined();
        const render = renderer(code);
        const data = [{ name: 'Ada' }];
        const first = render({ a: { data }, b: { data: 1 } });
        expect(first).toEqual({ className: 'ready', children: ['Ada'] });
        expect(render({ a: { data }, b: { data: 2 } })).toBe(first);
      },
    );

    // Babel 8 has the assumptions alone.
    const loose =
      major === 7
        ? { presets: [['@babel/preset-env', { loose: true, targets: { ie: '11' } }]] }
        : {
            presets: [['@babel/preset-env', { targets: { ie: '11' } }]],
            assumptions: {
              setComputedProperties: true,
              setSpreadProperties: true,
              iterableIsArray: true,
            },
          };

    test('in loose mode, `__proto__` is data and a Set is a list', async () => {
      const spec = "{ ['__proto__']: 'maybeNone' }";
      const calls = [
        "gather('maybeNone', fields).value",
        "gather('maybeError', fields).errors",
        `gather(${spec}, fields).value`,
        "(await gatherAsync('settled', fields)).value",
        `errPerField(${spec})(fields).value`,
        `errPerField.partition(${spec})(fields).values`,
        "errPerField.partition({ ['__proto__']: 'maybeError' })(fields).errors",
        `(await errPerField.async(${spec})(fields)).value`,
      ];
      const [{ code, error }] = compile([
        {
          code: `import { errPerField, gather, gatherAsync, sift } from 'err-per-field/macro';
            export const records = async (fields) => [${calls}];
            export const list = (items) => sift('maybeNone', items).values;`,
          filename: 'loose.js',
          plugins: [plugin],
          ...loose,
        },
      ]);
      expect(error).toBeUndefined();
      const { records, list } = run(code);
      for (const record of await records(JSON.parse('{ "__proto__": { "error": {} } }'))) {
        expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
        expect(Object.keys(record)).toEqual(['__proto__']);
      }
      expect(list(new Set([1, 2]))).toEqual([1, 2]);
    });

    test.each(['before', 'after'])('React Compiler still memoises when it comes %s', (order) => {
      const compiler = ['react-compiler', { panicThreshold: 'all_errors' }];
      const [spec, derive] = compile(
        ["{ name: 'maybeNone' }", ''].map((argument) => ({
          code: COMPONENT.replace('SPEC', argument),
          filename: 'profile.tsx',
          presets: [
            ['@babel/preset-react', { runtime: 'automatic', development: false }],
            TYPESCRIPT,
          ],
          plugins: order === 'before' ? [compiler, plugin] : [plugin, compiler],
        })),
      );

      const losesTypes = order === 'before' && plugin === 'macros';
      if (losesTypes) expect(derive.error).toContain('put this plugin first');
      for (const { code, error } of losesTypes ? [spec] : [spec, derive]) {
        expect(error).toBeUndefined();
        const render = renderer(code);
        const first = render({ name: 'Ada' });
        expect(first.children).toBe('Ada');
        expect(render({ name: 'Ada' })).toBe(first);
        expect(render({ name: null }).children).toBe('missing');
      }
    });
  });
});
