const { compileScript, parse: parseVue } = require('@vue/compiler-sfc');
const fc = require('fast-check');
const { parse: parseSvelte } = require('svelte/compiler');
const {
  ARROW,
  BODY,
  CALL,
  DECOY,
  HARMLESS,
  IMPORT,
  REFUSAL,
  USES,
  codeOf,
  expectRefusal,
} = require('../support/markup');
const { errorOf } = require('../support/routes');
const { search } = require('../support/search');

const script = (body, attributes = '') => `<script${attributes}>\n${body}\n</script>\n`;

test('a key that spells an end tag does not end the script', () => {
  const code = script(`${IMPORT}const f = errPerField({ '<\\/script>': 'maybeNone' });`, ' setup');
  const { descriptor, errors } = parseVue(codeOf(code, 'a.vue'));
  expect(errors).toEqual([]);
  const convert = new Function(
    `${descriptor.scriptSetup.content.replace('export {};', '')}; return f;`,
  )();
  expect(convert({ '</script>': 1 })).toEqual({ ok: true, value: { '</script>': 1 } });
});

test('blocks share the import and the types, and nothing else is touched', () => {
  const around = (load, call) =>
    `<!-- ${script(IMPORT + CALL)} -->\n` +
    script(`${load}interface Foo { a: 1 }`, ' lang="ts"') +
    script(`const f = ${call}`, ' setup lang="ts" generic="T extends Array<1>"') +
    script('{ "a": 1, "b": 2 }', ' type="application/ld+json"') +
    '<template><code>errPerField()</code></template>';
  const arrow = '(wrapper) => {\n  return { ok: true, value: { a: wrapper.a } };\n}';
  expect(codeOf(around(IMPORT, 'errPerField<Foo>({})'), 'a.vue')).toBe(around('', arrow));
});

test.each([
  ['a.svelte', `<p>{${CALL}(a).ok}</p>`, 'a.svelte:5:5'],
  ['a.vue', `<template><p :a="${CALL}" /></template>`, 'a.vue:5:18'],
])('%s refuses a call in the template', (filename, markup, position) => {
  const { message } = errorOf(() => codeOf(script(IMPORT) + markup, filename));
  expect(message).toContain(`in the script, and call that here.\n --> ${position}`);
});

test("the macro's name is refused if another block declares it", () => {
  const twice = (first, second) => () =>
    codeOf(script(IMPORT + first, ' module') + script(second), 'a.svelte');
  expect(twice('', `const errPerField = f; ${CALL}`)).toThrow('declared a second time');
});

test('each script of a Svelte component reads its own constant', () => {
  const block = (field) =>
    `const spec = { ${field}: 'maybeNone' }, to${field} = errPerField(spec);`;
  const code = codeOf(script(IMPORT + block('A'), ' module') + script(block('B')), 'a.svelte');
  expect(code.match(/wrapper\.\w+/g)).toEqual(['wrapper.A', 'wrapper.B']);
  expect(() => parseSvelte(code)).not.toThrow();
});

test.each([
  ['a.svelte', '<List let:item={errPerField}>{errPerField.name}</List>'],
  ['a.svelte', '<List let:item={{ errPerField }}>{errPerField}</List>'],
  ['a.vue', '<template lang="pug">p We errPerField (and keep) it</template>'],
])('%s has no use of the macro in %s', (filename, markup) => {
  expect(codeOf(script(`${IMPORT}const f = ${CALL}`) + markup, filename)).toContain(ARROW);
});

test.each([
  ['a.svelte', '<List let:item={a} /><p>{errPerField}</p>'],
  ['a.svelte', '<List let:item={{ a = errPerField }}></List>'],
  ['a.vue', `<template lang="pug">p {{ errPerField.gather ('zod', a) }}</template>`],
  ['a.vue', '<template lang="pug">p {{ errPerField.gather (KIND, a) }}</template>'],
])('%s has a use of the macro in %s', (filename, markup) => {
  expect(() => codeOf(script(IMPORT) + markup, filename)).toThrow(REFUSAL);
});

test.each([`if (a) /['"]/.test(b);`, `while (f(a)) /[}'"]/.test(b);`, `if (a) (b) / 2, '/';`])(
  'a Svelte script is found after a handler with %s',
  (statement) => {
    const code = `<p onclick={() => { ${statement} }}></p>${script(`${IMPORT}const f = ${CALL}`)}`;
    expect(() => parseSvelte(code)).not.toThrow();
    expect(codeOf(code, 'a.svelte')).toContain(ARROW);
  },
);

const markup = (language) =>
  fc
    .array(fc.constantFrom(...HARMLESS.both, ...HARMLESS[language]), { maxLength: 5 })
    .map((parts) => parts.join('\n'));

/** Each compiler: components around some markup, and where it finds the script. */
const COMPILERS = {
  vue: {
    components: (inner) =>
      fc
        .tuple(
          fc.constantFrom(
            '',
            ' lang="ts" generic="T extends Array<1>"',
            ' type="application/javascript"',
          ),
          markup('vue'),
        )
        .chain(([attributes, more]) =>
          fc.shuffledSubarray(
            [
              `<script setup${attributes}>${BODY}</script>`,
              `<template>${more}${inner}</template>`,
              `<docs>\n${DECOY}<template>{{ ${CALL} }}\n</docs>`,
              '<style>a::after { content: "<script>" }</style>',
              `<!-- ${DECOY} --> {{ ${CALL} }}`,
            ],
            { minLength: 5 },
          ),
        ),
    scriptOf(code) {
      const { descriptor, errors } = parseVue(code);
      expect(errors).toEqual([]);
      return descriptor.scriptSetup.loc.start.offset;
    },
  },
  svelte: {
    components: (inner) =>
      fc
        .tuple(
          fc.constantFrom('', ' lang="ts" generics="T extends { a: Array<1> }"'),
          markup('svelte'),
          markup('svelte'),
        )
        .chain(([attributes, ...more]) =>
          fc.shuffledSubarray(
            [
              `<script${attributes}>${BODY}</script>`,
              '<svelte:head><script src="/a.js" onload={() => go()}></script></svelte:head>',
              '<style>a::after { content: "<script>{" }</style>',
              '<p>left open<div></div>',
              inner,
              ...more,
            ],
            { minLength: 7 },
          ),
        ),
    scriptOf: (code) => parseSvelte(code, { modern: true }).instance.content.start,
  },
};

describe.each(Object.entries(COMPILERS))('as the compiler of %s', (language, compiler) => {
  const filename = `a.${language}`;
  const around = (inner) => compiler.components(inner).map((parts) => parts.join('\n'));
  const settings = search(100);

  test('we find the script, and change nothing else', () =>
    fc.assert(
      fc.property(around(''), (code) => {
        const start = compiler.scriptOf(code);
        const expanded = `${code.slice(0, start)}\nconst f = ${ARROW};\n${code.slice(start + BODY.length)}`;
        expect(codeOf(code, filename)).toBe(expanded);
      }),
      settings,
    ));

  test.each(USES[language])('we refuse %s', (use) =>
    fc.assert(
      fc.property(around(use), (code) => {
        compiler.scriptOf(code);
        expectRefusal(code, filename, use);
      }),
      { ...settings, numRuns: 5 },
    ),
  );
});

test('Vue itself would miss the import in just the markup that we refuse', () => {
  const needsMacro = (template) => {
    const { descriptor } = parseVue(
      `<script setup>const a = 1</script><template>${template}</template>`,
    );
    return compileScript(descriptor, { id: 'a', inlineTemplate: true }).content.includes(
      '_ctx.errPerField',
    );
  };
  expect([...HARMLESS.both, ...HARMLESS.vue].filter(needsMacro)).toEqual([]);
  expect(USES.vue.filter((use) => !needsMacro(use))).toEqual([]);
});

test.each([
  '<template><Box #item="{ a = errPerField({}) }" /></template>',
  '<template lang="pug">p {{ errPerField({})(a).ok }}</template>',
  '<style>p { color: v-bind("errPerField({})(a).ok") }</style>',
])('Vue has code in %s', (block) => {
  expect(() => codeOf(`<script setup>${BODY}</script>${block}`, 'a.vue')).toThrow(REFUSAL);
});

test('a custom block of Vue has no code', () => {
  const docs = '<docs>v-bind(errPerField({}))</docs>';
  expect(codeOf(`<script setup>${BODY}</script>${docs}`, 'a.vue')).toContain(docs);
});
