const fs = require('node:fs');
const { builtinModules } = require('node:module');
const path = require('node:path');
const { parse } = require('@babel/parser');
const { expand } = require('err-per-field/expand');
const esbuild = require('esbuild');
const manifest = require('../../package.json');
const { TYPE_EXPORTS } = require('../../src/pipeline/public-names');
const { bundle } = require('../support/bundled');
const { fixtures } = require('../support/fixtures');
const { ROOT } = require('../support/routes');

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

test('the public API', () => {
  const declarationOf = (entry) =>
    read((entry.import ?? entry).replace(/\.(m?)js$/, '.d.$1ts')).replaceAll(
      /^ *\/\*\*[^]*?\*\/\n/gm,
      '',
    );
  expect({
    commands: Object.keys(manifest.bin),
    ...Object.fromEntries(
      Object.entries(manifest.exports)
        .map(([name, entry]) => [name, declarationOf(entry)])
        .filter(([name]) => !name.endsWith('.json')),
    ),
    types: declarationOf(manifest.main) + declarationOf('dist/types/expand.js'),
  }).toMatchSnapshot();
});

/** The top-level statements of a built declaration file, without comments. */
function statementsOf(file) {
  const code = read(`dist/types/${file}`).replaceAll(/^ *\/\*\*[^]*?\*\/\n/gm, '');
  const { body } = parse(code, {
    sourceType: 'module',
    plugins: [['typescript', { dts: true }]],
  }).program;
  return body.map((node) => ({
    node: node.declaration ?? node,
    textOf: ({ start, end }) => code.slice(start, end),
  }));
}
const filesIn = (folder) =>
  fs
    .readdirSync(path.join(ROOT, 'dist/types', folder))
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => `${folder}/${file}`);

test('the signature of every call', () => {
  const interfaces = filesIn('signatures')
    .flatMap(statementsOf)
    .filter(({ node }) => node.id);
  expect(interfaces.map(({ node, textOf }) => textOf(node)).join('\n')).toMatchSnapshot();
});

// A user's declaration file may hold a member of these namespaces, so each keeps its name and its parameters.
test('the other public types, and the members of their namespaces', () => {
  const texts = filesIn('from-spec')
    .flatMap(statementsOf)
    .filter(({ node }) => TYPE_EXPORTS.includes(node.id?.name))
    .flatMap(({ node, textOf }) =>
      node.type === 'TSModuleDeclaration'
        ? node.body.body.map(
            (each) => `${node.id.name}.${each.id.name}${textOf(each.typeParameters)}`,
          )
        : textOf(node),
    );
  expect(texts.join('\n')).toMatchSnapshot();
});

test('the pipeline knows every exported type by name', () => {
  const exported = [...read('src/types/index.ts').matchAll(/^export type \{ (.*) \}/gm)].flatMap(
    (m) => m[1].split(', '),
  );
  expect(exported.toSorted()).toEqual(TYPE_EXPORTS);
});

test('the package imports exactly the dependencies that it declares, and its types none', () => {
  const importsOf = (pattern) =>
    fs
      .readdirSync(path.join(ROOT, 'dist'), { recursive: true })
      .filter((file) => pattern.test(file))
      .flatMap((file) => [
        ...read(`dist/${file}`).matchAll(
          /(?:require\("|^(?:import|export) .*from ')([@\w][^'"]*)/gm,
        ),
      ])
      .map((match) => match[1].replace(/^(\w[^/]*)\/.*/, '$1'))
      .filter((name) => !builtinModules.includes(name.replace('node:', '')));
  expect(new Set(importsOf(/\.[cm]?js$/))).toEqual(new Set(Object.keys(manifest.dependencies)));
  expect(importsOf(/^(?:types.*|(?:runtime|adapters.bundlers).[\w-]+|.*expand)\.d\.m?ts$/)).toEqual(
    [],
  );
});

test('the root entry loads no code', () => {
  expect(bundle("export * from 'err-per-field';")).toBe('');
});

test.each(['spec-unmarked', 'derive-interface'])(
  '%s minifies to 160 bytes, or to 0 if unused',
  (name) => {
    const { code, filename } = fixtures('expansions').find((fixture) => fixture.name === name);
    const minify = (text) => bundle(esbuild.transformSync(text, { loader: 'ts' }).code);
    const output = expand(code, { filename }).code;
    expect(minify(output).length).toBeLessThanOrEqual(160);
    expect(minify(output.replace('export const', 'const'))).toBe('');
  },
);
