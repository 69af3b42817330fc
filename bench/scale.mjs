import assert from 'node:assert/strict';
import { expand } from 'err-per-field/expand';
import loader from 'err-per-field/loader';
import { tenfold } from './measure.mjs';
import { IMPORT, record } from './records.mjs';

const repeat = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join('\n');
const marks = (count) => `{ ${repeat(count, (n) => `f${n}: 'maybeError',`)} }`;

const PROGRAMS = {
  'fields in a spec': (count) => `export const f = errPerField(${marks(count)});`,
  'fields in a type': (count) =>
    `interface Foo extends ErrPerField<${marks(count)}> { ${repeat(count, (n) => `f${n}: number;`)} }
     export const f = errPerField<Foo>();`,
  'calls in a file': (count) =>
    `${record(4).type}\nconst spec = ${record(4).spec};
     ${repeat(count, (n) => `export const f${n} = errPerField<Foo>(${n % 2 ? 'spec' : ''});`)}`,
  'calls that share a var': (count) =>
    `var spec = ${record(4).spec};\n${repeat(count, (n) => `export const f${n} = errPerField(spec);`)}`,
};

const CASES = [
  ...Object.keys(PROGRAMS).map((name) => [name, name.endsWith('var') ? 500 : 100]),
  ['calls in a file', 1000],
];

for (const [name, size] of CASES) {
  await tenfold(`expand() on ${name}:`, size, (count) => {
    const code = IMPORT + PROGRAMS[name](count);
    return () => expand(code, { filename: 'scale.ts' });
  });
}

await tenfold('The loader on a file of types whose prose repeats "gather":', 30_000, (count) => {
  const code = `import type { Result } from 'err-per-field';\n/* ${'gather '.repeat(count)} */`;
  return () => loader.call({ resourcePath: 'a.ts', callback: assert.ifError }, code);
});

const SCRIPT = `\n${IMPORT}errPerField({});\n`;
const inVue = (markup) => `<script setup>${SCRIPT}</script><template>${markup}</template>`;
const inSvelte = (markup) => `<script>${SCRIPT}</script>${markup}`;
const inAstro = (markup) => `---${SCRIPT}---\n${markup}`;

/** Converters, each with a field of its own name and a use in the markup. */
const converters = (count) =>
  `\n${IMPORT}${repeat(count, (n) => `const r${n} = errPerField({ a${n}: 'maybeNone' })(input);`)}\n`;

const COMPONENTS = {
  'converters that the markup uses.vue': (count) =>
    `<script setup>${converters(count)}</script><template>${repeat(count, (n) => `<p>{{ r${n}.value.a${n} }}</p>`)}</template>`,
  'converters that the markup uses.svelte': (count) =>
    `<script>${converters(count)}</script>${repeat(count, (n) => `<p>{r${n}.value.a${n}}</p>`)}`,
  'open elements, then stray end tags.svelte': (n) => inSvelte('<p>a'.repeat(n) + '</b>'.repeat(n)),
  'quotes that are not closed.svelte': (n) => inSvelte(`{${"\\'".repeat(n * 10)}`),
  'spaces in a v-for.vue': (n) => inVue(`<p v-for="${' '.repeat(n * 100)}" />`),
  'elements in expressions.astro': (n) => inAstro('{a && <p b={c}>{d}</p>}'.repeat(n)),
};

for (const [filename, write] of Object.entries(COMPONENTS)) {
  await tenfold(
    `The loader on ${filename}:`,
    500,
    (count) => {
      const code = write(count);
      // With no source map, which would take most of the time.
      const context = { resourcePath: filename, sourceMap: false, callback: assert.ifError };
      return () => loader.call(context, code);
    },
    { rounds: filename.startsWith('converters') ? 11 : 61 },
  );
}
