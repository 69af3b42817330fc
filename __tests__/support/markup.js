// Samples of markup, for the tests of Vue, Svelte and Astro files.
const { expand } = require('err-per-field/expand');
const { errorOf } = require('./routes');

const IMPORT = "import { errPerField } from 'err-per-field/macro';\n";
const CALL = 'errPerField({})';
const ARROW = expand(
  "import { errPerField } from 'err-per-field/macro';\nexport default errPerField({})",
  { filename: 'a.ts' },
).code.replace('export default ', '');
const BODY = `\n${IMPORT}const f = ${CALL};\n`;
const REFUSAL = 'expanded in script blocks only';
const codeOf = (code, filename = 'a.ts') => expand(code, { filename }).code;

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
  astro: [
    '{a && <code>src/*.md</code>}',
    '{a && <p>a lone ` and a lone " and a // slash</p>}',
    '{a && <p>Call errPerField.gather(a, b) here</p>}',
    "{a ? <><b>it's</b><!-- } --></> : <br>}",
    "{a && <p>it's</p><input value='}'><p>errPerField(a)</p>}",
    "{a.map((b) => { return <a href=//a title={<b>it's</b>}>{b}</a> })}",
    '{a.map((errPerField) => <p title={errPerField(1)}>{errPerField(2)}</p>)}',
    '{a.map(<T,>(b: T) => b)}{a < b && c > d}{a! / 2}{a++ / 2}{/}/.test(a)}',
    '{a && <style>a { content: "`" }</style>}',
    '{a && <script>if (a < b) c("}", `{`)</script>}',
    '<p title="{errPerField({})}" a=`{errPerField({})}` />',
    '<math>{errPerField({})}</math><code is:raw>{errPerField({})}</code>',
    "{/* errPerField({}) */}{<!-- it's -->}",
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
    '<p v-if="errPerField in a" />',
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
  astro: [
    '{[{ a: 1 }].map(errPerField({}))}',
    '<p a={errPerField} />',
    '<p {...errPerField({})(a).value} />',
    '<p a=`${errPerField({})}` />',
    "{a && <p>it's {errPerField({})(a).ok}<br></p>}",
    '{a && <br><p>`</p><b a={errPerField} />}',
    '{a.map((b) => <ul>{b && <li>/* {b.map(errPerField)}</li>}</ul>)}',
    '{a ? <p>a</p> : errPerField}',
  ],
};

/** Expects the error for a use in markup, at the last mention of the macro in `use`. */
function expectRefusal(code, filename, use) {
  const { message, loc } = errorOf(() => codeOf(code, filename));
  expect(message).toContain(REFUSAL);
  const before = code.slice(0, code.indexOf(use) + use.lastIndexOf('errPerField')).split('\n');
  expect([loc.line, loc.column]).toEqual([before.length, before.at(-1).length]);
}

module.exports = {
  IMPORT,
  CALL,
  ARROW,
  BODY,
  REFUSAL,
  DECOY,
  HARMLESS,
  USES,
  codeOf,
  expectRefusal,
};
