// The component scanner on text that no compiler would accept.
const fc = require('fast-check');
const { BODY, HARMLESS, USES, codeOf } = require('../support/markup');
const { errorOf } = require('../support/routes');
const { search } = require('../support/search');

const HEADS = {
  vue: `<script setup>${BODY}</script><template>`,
  svelte: `<script>${BODY}</script>`,
  astro: `---${BODY}---\n`,
};
const PIECES = [
  ...'{}<>/\\\'"`=\n\u2028\0😀',
  ...'{{ }} ${ <!-- --> /* */ // --- <> </> </ /> <p </p> <script> </script> errPerField'.split(
    ' ',
  ),
];

describe.each(Object.entries(HEADS))('%s', (language, head) => {
  const filename = `a.${language}`;

  test('any text gives an expansion or a MacroError', () => {
    const parts = fc.array(fc.constantFrom(...HARMLESS[language], ...USES[language]));
    const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...PIECES));
    const outcomes = new Set();
    fc.assert(
      fc.property(parts, fc.array(edit), (markup, edits) => {
        let code = head + markup.join('');
        for (const [place, cut, piece] of edits) {
          const at = place % (code.length + 1);
          code = code.slice(0, at) + piece + code.slice(at + cut);
        }
        try {
          outcomes.add(typeof codeOf(code, filename));
        } catch (error) {
          if (error.name !== 'MacroError') throw error;
          outcomes.add(error.name);
        }
      }),
      search(500),
    );
    expect(outcomes).toEqual(new Set(['string', 'MacroError']));
  });

  test('elements may nest to any depth', () => {
    expect(codeOf(head + '<div>'.repeat(20_000), filename)).toContain('(wrapper) =>');
  });
});

test.each([
  ['svelte', '{'],
  ['svelte', '{`$'],
  ['astro', '{'],
  ['astro', '{<p>'],
  ['astro', '{<p a='],
])('in %s, %s nests 500 deep and no more', (language, level) => {
  const nested = (depth) => codeOf(HEADS[language] + '\n' + level.repeat(depth), `a.${language}`);
  expect(nested(500)).toContain('(wrapper) =>');
  const { message, loc } = errorOf(() => nested(20_000));
  expect(message).toContain('nests more than 500 deep');
  expect([loc.line, loc.column]).toEqual([
    HEADS[language].split('\n').length + 1,
    500 * level.length,
  ]);
});
