// Auto-imports and Svelte go by names alone, so the names that an expansion declares matter.
const babel = require('@babel/core');
const { expand } = require('err-per-field/expand');
const fc = require('fast-check');
const svelte = require('svelte/compiler');
const { onOneLine } = require('../../src/pipeline/condition');
const { KINDS } = require('../../src/pipeline/kinds');
const { GLOBALS } = require('../../src/pipeline/plan');
const { FILE, IMPORT, compile: stripTypes, routes, run } = require('../support/routes');
const { search } = require('../support/search');

/** Every name that a script declares, at any depth. */
function declaredIn(code) {
  const names = new Set();
  babel.traverse(babel.parseSync(code, { configFile: false }), {
    Scopable: ({ scope }) => Object.keys(scope.bindings).forEach((name) => names.add(name)),
  });
  return names;
}

/** Every form, and every shape of call that has code of its own, for a field named `key`. */
const callsFor = (key) => [
  ...['', '.partition', '.async'].flatMap((form) => [
    `errPerField${form}({ ${key}: 'maybeNone', 'a-b': 'dataError' })(given)`,
    `errPerField${form}<{ ${key}: 1; 'a-b'?: 1 } & ErrPerField<{ ${key}: 'maybeNone' }>>()(given)`,
  ]),
  ...['gather', 'gatherAsync'].flatMap((form) => [
    `errPerField.${form}('maybeNone', { ${key}: given.${key} }, { ${key}: 0 })`,
    `errPerField.${form}({ ${key}: 'maybeNone', 'a-b': 'swr' }, given)`,
    `errPerField.${form}('query', given, { ${key}: 0 })`,
    `errPerField.${form}({ 0: 'dataError' }, [given['a-b']].slice())`,
  ]),
];
const HIDING = ['', ', Array, Object, Promise, Symbol, TypeError'];
const program = (call, hiding, uses = []) =>
  `${IMPORT}export const main = (given${hiding}) => ${call};\nexport const other = () => [${uses}];`;

describe.each(Object.keys(routes))('%s', (route) => {
  const compile = (...args) => routes[route](program(...args), FILE);

  test('whatever names a file uses, we declare none of them, and the result stays', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('ref', 'user', 'errors', 'errors2', 'item', 'field1', 'Object'),
        fc.nat(callsFor('a').length - 1),
        fc.constantFrom(...HIDING),
        fc.gen(),
        async (key, index, hiding, draw) => {
          const call = callsFor(key)[index];
          const theirs = declaredIn(`let main, other, given${hiding}`);
          const given = { [key]: 1, 'a-b': { data: 2 } };
          const expected = await run(compile(call, hiding)).main(given);

          // Each round uses some of the names that the last one chose.
          const uses = [];
          for (let round = 0; round < 3; round++) {
            const code = compile(call, hiding, uses);
            const ours = [...declaredIn(code)].filter((name) => !theirs.has(name));
            expect(ours.filter((name) => uses.includes(name))).toEqual([]);
            expect(await run(code).main(given)).toStrictEqual(expected);
            uses.push(...draw(fc.subarray, ours, { minLength: ours.length >> 1 }));
          }
        },
      ),
      search(20),
    ));

  test('a renamed local does not take the name of another local', () => {
    const call = "errPerField({ wrapper2: 'maybeNone' })(given)";
    const { main } = run(compile(call, '', ['wrapper']));
    expect(main({ wrapper2: 2 }).value).toEqual({ wrapper2: 2 });
  });

  test('a renamed local does not take a name that the file uses', () => {
    const code = compile("errPerField({ a: 'maybeNone' })(given)", '', ['wrapper', 'wrapper2']);
    const renamed = [...declaredIn(code)].filter((name) => name.startsWith('wrapper'));
    expect(renamed).toEqual(['wrapper3']);
  });

  test('a global that is hidden at the call and used elsewhere is restored under another name', async () => {
    const code = compile("errPerField.async({ a: 'settled' })(given)", ', Promise', ['Promise']);
    expect(code).not.toContain('const Promise ');
    expect((await run(code).main({ a: 1 })).value).toEqual({ a: 1 });
  });
});

test('a field does not hide a helper that a later compiler adds', () => {
  const ts = requireOnce('typescript54');
  const code = routes.expand(program("errPerField({ __assign: 'maybeNone' })(given)", ''), FILE);
  const { outputText } = ts.transpileModule(code, { compilerOptions: { target: 'es5' } });
  expect(run(outputText).main({ __assign: 1 }).value).toEqual({ __assign: 1 });
});

test('a hidden global is restored only if the expansion uses it', () => {
  const code = routes.expand(program("errPerField({ asArray: 'zod' })(given)", ', Array'), FILE);
  expect(code).not.toContain('.constructor');
});

test('each global that the code of a kind uses is one that an expansion can restore', () => {
  const conditions = Object.values(KINDS).flatMap((row) => Object.values(row).map(onOneLine));
  const file = babel.parseSync(`($) => [${conditions}]`, { configFile: false });
  let used;
  babel.traverse(file, { Program: ({ scope }) => void (used = Object.keys(scope.globals)) });
  expect(used).toContain('Object');
  expect([...GLOBALS, 'undefined']).toEqual(expect.arrayContaining(used));
});

describe('what counts as a use', () => {
  const CALL = "const convert = errPerField({ ref: 'maybeNone' });";
  const script = (more = '') => `<script>${IMPORT}${CALL}${more}</script>`;
  const keepsName = (filename, code) => expand(code, { filename }).code.includes('const ref =');

  test.each([
    ['a.ts', `${IMPORT}${CALL} declare const ref: Function; ref();`],
    ['a.ts', `${IMPORT}${CALL} { let ref; } ref = 1;`],
    ['a.tsx', `${IMPORT}${CALL} <ref.Item />;`],
    ['a.vue', `${script()}<template><p :a="ref(1)" /></template>`],
    ['a.svelte', `${script()}<p use:ref></p>`],
    ['a.svelte', script('$ref;')],
    ['a.astro', `---\n${IMPORT}${CALL}\n---\n<p>{ref}</p>`],
  ])('%s clashes: %s', (filename, code) => expect(keepsName(filename, code)).toBe(false));

  test.each([
    ['a.ts', `${IMPORT}${CALL} import { ref } from 'vue'; ref();`],
    ['a.ts', `${IMPORT}${CALL} a.ref({ ref: 'ref' } as ref); (ref) => ref;`],
    ['a.vue', `${script()}<template><p ref="a" v-for="ref in a">ref {{ ref }}</p></template>`],
    ['a.svelte', `${script('let ref, wrapper;')}<p>{ref} {$ref}</p>`],
  ])('%s does not: %s', (filename, code) => {
    expect(expand(code, { filename }).code).toContain('const ref = wrapper.ref;');
  });
});

describe('Svelte', () => {
  const compiled = (script, filename = 'a.svelte') => {
    const isComponent = filename === 'a.svelte';
    const { code } = expand(isComponent ? `<script lang="ts">${script}</script>` : script, {
      filename,
    });
    return () =>
      isComponent ? svelte.compile(code, {}) : svelte.compileModule(stripTypes(code, FILE), {});
  };

  test.each(callsFor('user'))('no name of ours is in a cycle with %s', (call) => {
    const ours = declaredIn(routes.expand(`${IMPORT}${call}`, FILE)).add('user');
    const others = [...ours].map((name) => `$: ${name} = page;`);
    expect(
      compiled(`${IMPORT}export let given; $: page = ${call}; ${others.join('\n')}`),
    ).not.toThrow();
    expect(
      compiled(`${IMPORT}export let given, ${[...ours]}; $: page = [${call}, ${[...ours]}];`),
    ).not.toThrow();
  });

  test.each(callsFor('$user'))('no name of ours starts with $ in %s', (call) => {
    const script = `${IMPORT}let given = $state({}); const page = $derived(${call});`;
    expect(compiled(script)).not.toThrow();
    expect(compiled(script, 'a.svelte.ts')).not.toThrow();
  });
});
