const { execFileSync } = require('node:child_process');
const { transformSync } = require('esbuild');
const fc = require('fast-check');
const {
  ARROW,
  BODY,
  CALL,
  HARMLESS,
  IMPORT,
  USES,
  codeOf,
  expectRefusal,
} = require('../support/markup');
const { ROOT } = require('../support/routes');

const page = (load, call) =>
  `---\n${load}const text: string = \`\n---\n\`;\nconst f = ${call};\nif (!f) return;\n---\n` +
  `<p title="{errPerField({})}">it's {text} {[1].map((a) => <a href="//a">it's https://a {a}</a>)}</p>\n` +
  `<code is:raw>{errPerField({})}</code>\n<div><script>\n${load}const f: unknown = ${call};</script></div>`;

test('the frontmatter and each script expand on their own', () => {
  expect(codeOf(page(IMPORT, CALL), 'a.astro')).toBe(page('', ARROW));
});

test('a frontmatter that does not parse says so', () => {
  expect(() => codeOf(`---\n${IMPORT}if (a) {\n---\n<p />`, 'a.astro')).toThrow('does not parse');
});

const SCRIPTS = [
  `<script>${BODY}</script>`,
  `{import.meta.env.PROD && <script>${BODY}</script>}`,
  `{a.map((b) => <div>{b ? <><script>${BODY}</script></> : null}</div>)}`,
];
const ABOVE = ['', '\uFEFF', '/* Licence: MIT. */\n', "// It's free - for all\n", '\n\n'];

function samples(count, ...inner) {
  const pages = fc
    .tuple(fc.constantFrom(...ABOVE), fc.subarray([...HARMLESS.astro, ...SCRIPTS]))
    .chain(([above, parts]) =>
      fc
        .shuffledSubarray([...parts, ...inner], { minLength: parts.length + inner.length })
        .map((markup) => `${above}---${BODY}---\n${markup.join('\n')}`),
    );
  return fc.sample(pages, { seed: Number(process.env.SEED ?? 1), numRuns: count });
}

/** Astro's compiler is a native ES module, which Jest cannot load. */
function compileAll(pages) {
  const script = `import { readFileSync } from 'node:fs';
    import { parse, transform } from '@astrojs/compiler-rs';
    console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map((page) => ({
      errors: parse(page).diagnostics,
      imports: JSON.stringify(parse(page).ast).split('"ImportDeclaration"').length - 1,
      code: transform(page).code,
    }))));`;
  const options = { cwd: ROOT, input: JSON.stringify(pages), maxBuffer: 2 ** 30 };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], options));
}

describe("as Astro's compiler", () => {
  test('we find the frontmatter and every script, and change nothing else', () => {
    const pages = samples(Number(process.env.RUNS ?? 100));
    for (const [index, { errors, imports }] of compileAll(pages).entries()) {
      const between = pages[index].split(BODY);
      expect([errors, imports]).toEqual([[], between.length - 1]);
      const expanded = codeOf(pages[index], 'a.astro');
      expect(expanded).toBe(between.join(`\nconst f = ${ARROW};\n`));
    }
  });

  test.each(USES.astro)('we refuse %s', (use) => {
    for (const code of samples(5, use)) expectRefusal(code, 'a.astro', use);
  });

  test('Astro itself would miss the import in just the markup that we refuse', () => {
    const all = [...HARMLESS.astro, ...USES.astro];
    const needsMacro = compileAll(all).map(({ code }) =>
      transformSync(code, { loader: 'ts', define: { errPerField: 'FREE' } }).code.includes('FREE'),
    );
    expect(all.filter((_, index) => needsMacro[index])).toEqual(USES.astro);
  });
});
