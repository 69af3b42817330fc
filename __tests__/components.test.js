const { compileScript, parse: parseVue } = require('@vue/compiler-sfc');
const { expand } = require('err-per-field/expand');
const fc = require('fast-check');
const { parse: parseSvelte } = require('svelte/compiler');
const { errorOf } = require('./support/routes');

const IMPORT = "import { errPerField } from 'err-per-field/macro';\n";
const CALL = 'errPerField({})';
const ARROW = '(wrapper) => {\n  return { ok: true, value: { ...wrapper } };\n}';
const REFUSAL = 'expanded in script blocks only';
const codeOf = (code, filename) => expand(code, { filename }).code;

const script = (body, attributes = '') => `<script${attributes}>\n${body}\n</script>\n`;

test('blocks share the import and the types, and nothing else is touched', () => {
  const around = (load, call) =>
    `<!-- ${script(IMPORT + CALL)} -->\n` +
    script(`${load}interface Foo { a: 1 }`, ' lang="ts"') +
    script(`const f = ${call}`, ' setup lang="ts" generic="T extends Array<1>"') +
    script('{ "a": 1, "b": 2 }', ' type="application/ld+json"') +
    '<template><code>errPerField()</code></template>';
  expect(codeOf(around(IMPORT, 'errPerField<Foo>({})'), 'a.vue')).toBe(around('', ARROW));
});

test.each([
  ['a.svelte', `<p>{${CALL}(a).ok}</p>`, 'a.svelte:5:5'],
  ['a.vue', `<template><p :a="${CALL}" /></template>`, 'a.vue:5:18'],
])('%s refuses a call in the template', (filename, markup, position) => {
  const { message } = errorOf(() => codeOf(script(IMPORT) + markup, filename));
  expect(message).toContain(`in the script, and call that here.\n --> ${position}`);
});

test('a name that two blocks declare is refused', () => {
  const twice = (first, second) => () =>
    codeOf(script(IMPORT + first, ' module') + script(second), 'a.svelte');
  expect(twice('', `const errPerField = f; ${CALL}`)).toThrow('declared a second time');
  expect(twice('const a = {};', 'const a = {}; errPerField(a);')).toThrow('a is declared twice');
});

// Markup that looks like a script, or like a use of the macro, and is neither.
const DECOY = `<script>${IMPORT.trim()} ${CALL}</script>`;
const HARMLESS = {
  both: [
    `<!-- ${DECOY} -->`,
    '<input placeholder="<style>">',
    "<p title='</template><script>'>it's a > errPerField(a)</p>",
    '<textarea></template><script></textarea>',
    '<br><img src=/a.png alt=a/>',
  ],
  vue: [
    "{{ '<script>' }}",
    "{{ 'errPerField({})' + a.errPerField({ errPerField: 1 }) }}",
    '<p :a="(errPerField) => errPerField(1)" @click="a(); b()">{ errPerField({}) }</p>',
    '<p v-for="(errPerField, i) in a">{{ errPerField(i) }}</p>',
    '<Box #item="{ errPerField }"><b :a="errPerField()" /></Box>',
    '<p v-pre :a="errPerField({})"><b>{{ errPerField({}) }}</b></p>',
    '<template v-if="a > b"><template v-if="c"></template></template>',
  ],
  svelte: [
    '{@html `<script>var a = ${x}</script>`}',
    `{@html \`${DECOY.replace('({})', '()')}\`}`,
    `<div>${DECOY}</div>`,
    '<div><script src="/a.js" onload={() => go()}></script></div>',
    `{"errPerField({})" + a.errPerField({ errPerField: '}' }) /* } <script> */}`,
    "{a.replace(/[}'/]/, '<style>') / 2 + `${`}`}`}",
    '<p title="a {b ? "<script>" : \'"\'}" {...a} onclick={(errPerField) => errPerField(1)}></p>',
    '{#each a as { errPerField }, i (i)}{errPerField(i)}{/each}',
    '{#await a then errPerField}{errPerField()}{/await}',
    '{#if a}{@const errPerField = b}{errPerField()}{:else if c}d{/if}',
    '<Box>{#snippet row(errPerField)}{errPerField()}{/snippet}</Box>',
    '<ul><li>a<li>b</ul>',
  ],
};
const USES = {
  vue: [
    "{{ [{ a: 1 }].map(errPerField({ a: 'maybeNone' })) }}",
    '{{ a.map(errPerField) }}',
    '{{ `${errPerField.gather("zod", a).ok}` }}',
    "<p :a='{ b: {}, errPerField }' />",
    '<p :a=errPerField />',
    '<p :errPerField />',
    '<p :[errPerField(a)]="b" />',
    '<p @click="a(); errPerField({})" />',
    '<p v-if="a &amp;&amp; errPerField({})(a).ok" />',
    '<p v-for="b in errPerField({})(a).value" />',
    '<input v-pre><input v-for="errPerField in a">{{ errPerField }}',
    '<textarea>{{ errPerField }}</textarea>',
  ],
  svelte: [
    "{[{ a: 1 }].map(errPerField({ a: 'maybeNone' }))}",
    "{'}' + errPerField.name}",
    '<p title="a {errPerField({})}"></p>',
    '<p {errPerField}></p>',
    '<p {...errPerField({})(a).value}></p>',
    '<p use:errPerField></p>',
    '{#if a}b{:else if errPerField({})(a).ok}c{/if}',
    '{#each a.map(errPerField({})) as b}{b}{/each}',
    '{#each a as b (errPerField({})(b))}{b}{/each}',
    '{#each a as errPerField}b{/each}{errPerField}',
    '{#await errPerField.gatherAsync("zod", a) then b}{b}{/await}',
    '{#if a}{@const b = errPerField({})(a)}{b}{/if}',
    '{@html errPerField({})}',
  ],
};

const BODY = `\n${IMPORT}const f = ${CALL};\n`;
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
  const settings = {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 100),
  };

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
        const { message, loc } = errorOf(() => codeOf(code, filename));
        expect(message).toContain(REFUSAL);
        const before = code
          .slice(0, code.indexOf(use) + use.lastIndexOf('errPerField'))
          .split('\n');
        expect([loc.line, loc.column]).toEqual([before.length, before.at(-1).length]);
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

describe('Astro', () => {
  const page = (load, call, body = '') =>
    `---\n${load}const text: string = \`\n---\n\`;\nconst f = ${call};\nif (!f) return;\n---\n` +
    `<p title="{errPerField({})}">it's {text} {[1].map((a) => <a href="//a">it's https://a {a}</a>)}</p>\n` +
    `<code is:raw>{errPerField({})}</code>${body}\n<div><script>\n${load}const f: unknown = ${call};</script></div>`;

  test('the frontmatter and each script expand on their own', () => {
    expect(codeOf(page(IMPORT, CALL), 'a.astro')).toBe(page('', ARROW));
  });

  test.each([
    '{[{ a: 1 }].map(errPerField({}))}',
    '<p a={errPerField} />',
    '<p a=`${errPerField({})}` />',
    "{a && <p>it's {errPerField({})(a).ok}<br></p>}",
  ])('%s is refused', (use) => {
    expect(() => codeOf(page(IMPORT, CALL, use), 'a.astro')).toThrow(REFUSAL);
  });
});
