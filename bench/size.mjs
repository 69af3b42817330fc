import { gzipSync } from 'node:zlib';
import errPerField from 'err-per-field/esbuild';
import { expand } from 'err-per-field/expand';
import { build, transform } from 'esbuild';
import { report, target } from './measure.mjs';
import { IMPORT, record } from './records.mjs';
import { ROOT, withProject } from './project.mjs';

const { spec, type } = record(4);
console.log('Size, minified by esbuild');

async function minify(source) {
  const { code } = expand(IMPORT + source, { filename: 'foo.ts' });
  return (await transform(code, { loader: 'ts', format: 'esm', minify: true })).code;
}

for (const [form, argument] of Object.entries({ spec, derive: '' })) {
  const code = await minify(`${type}\nexport const toFoo = errPerField<Foo>(${argument});`);
  target(`the example's converter, ${form} form`, code.length, { atMost: 160, unit: 'B' });
}

{
  const code = await minify(`export const toFoo = errPerField(${spec});`);
  report('the same with no type, which tests for an instance', code.length, { unit: 'B' });
}

for (const form of ['gather', 'gatherAsync']) {
  const code = await minify(`use(errPerField.${form}('settled', { user, orders, tips }));`);
  target(`${form} on three settled fields, with its argument`, code.length - 'use();\n'.length, {
    atMost: 450,
    unit: 'B',
  });
}

for (const [label, call, goal] of [
  ['sift, with run', "sift('zod', lines, parse)"],
  ["siftAsync('settled', …), with run", "siftAsync('settled', ids, getUser)"],
  ['the same, with a limit', "siftAsync('settled', ids, getUser, { concurrency: 5 })", 500],
]) {
  const { length } = await minify(`use(errPerField.${call});`);
  (goal ? target : report)(label, length - 'use();\n'.length, { atMost: goal, unit: 'B' });
}

for (const [name, argument] of [
  ['an arrow function', '()=>run'],
  ['any other argument', 'run'],
]) {
  const { length } = await minify(`use(errPerField.attempt(${argument}));`);
  const bytes = length - `use(${argument});\n`.length;
  target(`attempt, beside ${name}`, bytes, { atMost: 100, unit: 'B' });
}

const WORDS =
  'user orders tips cart stock price reviews shop owner rating plan invoice card team members roles posts tags likes feed'.split(
    ' ',
  );
const ENDINGS = ['', 'List', 'Info', 'Count', 'Page', 'ById', 'Summary'];

/** Forty calls on two to five fields. Each name is one of the words, with one of these endings. */
const callsWith = (endings) =>
  Array.from({ length: 40 }, (_, n) => ({
    kind: ['query', 'settled', 'dataError'][n % 3],
    names: Array.from(
      { length: 2 + (n % 4) },
      (_name, i) => WORDS[(3 * n + 7 * i) % 20] + endings[(n + i) % endings.length],
    ),
  }));

/** What a careful person writes in place of each call. It gives the first error, or else the values. */
const BY_HAND = {
  query: { failed: '$.isError', error: '$.error', value: '$.data', waits: '$.isPending' },
  settled: { failed: "$.status === 'rejected'", error: '$.reason', value: '$.value' },
  dataError: { failed: '$.error', error: '$.error', value: '$.data' },
};
function byHand({ kind, names }) {
  const { failed, error, value, waits } = BY_HAND[kind];
  const each = (code) => names.map((name) => code.replaceAll('$', name));
  return `${waits ? `if (${each(waits).join(' || ')}) use({ pending: true }); else` : ''}
    ${each(`if (${failed}) use({ field: '$', error: ${error} }); else`).join(' ')}
    use({ ${each(`$: ${value}`)} });`;
}

// In a function, the minifier gives our locals other names from call to call, which compress less.
const atTop = (code) => code;
const inFunction = (code, { names }, n) => `export function f${n}({ ${names} }) { ${code} }`;

for (const [label, calls, place] of [
  ['20 names, at the top level', callsWith(['']), atTop],
  ['names that rarely repeat, at the top level', callsWith(ENDINGS), atTop],
  ['20 names, each call in a function', callsWith(['']), inFunction],
  ['names that rarely repeat, each call in a function', callsWith(ENDINGS), inFunction],
]) {
  const gzipped = async (write) =>
    gzipSync(await minify(calls.map((call, n) => place(write(call), call, n)).join('\n'))).length;
  const bare = await gzipped(({ names }) => `use({ ${names} });`);
  const ours = await gzipped(
    ({ kind, names }) => `use(errPerField.gather('${kind}', { ${names} }));`,
  );
  console.log(`What 40 mixed calls add, gzipped: ${label}`);
  target('gather', ours - bare, { atMost: 1400, unit: 'B' });
  report('the hand-written twins', (await gzipped(byHand)) - bare, { unit: 'B' });
}

{
  const gzipped = async (write) => {
    const functions = callsWith(['']).map(({ kind, names }, n) => {
      const fields = `{ ${names.map((name) => `${name}: api.${name}()`)} }`;
      return `export async function f${n}(api) { use(${write(kind, fields)}); }`;
    });
    return gzipSync(await minify(functions.join('\n'))).length;
  };
  const ours = await gzipped((kind, fields) =>
    kind === 'query'
      ? `errPerField.gather('query', ${fields})`
      : `await errPerField.gatherAsync('${kind}', ${fields})`,
  );
  console.log('What 40 mixed calls add, gzipped: 20 names, each in a function of one parameter');
  const bare = await gzipped((_, fields) => fields);
  target('gather for queries, and gatherAsync for the rest', ours - bare, {
    atMost: 1400,
    unit: 'B',
  });
}

console.log('Bundles');
async function sizeOf(entry) {
  const { outputFiles } = await build({
    stdin: { contents: `export * from 'err-per-field/${entry}';`, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
const runtime = await sizeOf('runtime');
target('the runtime, gzipped', runtime, { atMost: 2500, unit: 'B' });
target('what the fallback adds', (await sizeOf('macro')) - runtime, { atMost: 400, unit: 'B' });

const unused = ['', '.partition', '.async'].map(
  (form, i) => `export const f${i} = errPerField${form}<Foo>();`,
);
await withProject(
  { 'foo.ts': `${IMPORT}${type}\n${unused.join('\n')}`, 'main.ts': "import './foo';" },
  async (dir) => {
    const { outputFiles } = await build({
      entryPoints: [`${dir}/main.ts`],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      plugins: [errPerField()],
    });
    target('unused converters in a bundle', outputFiles[0].contents.length, {
      atMost: 0,
      unit: 'B',
    });
  },
);
