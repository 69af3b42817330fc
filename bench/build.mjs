import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expand } from 'err-per-field/expand';
import errPerField from 'err-per-field/vite';
import { build } from 'vite';
import babelMacros from 'vite-plugin-babel-macros';
import { interleave, milliseconds, target } from './measure.mjs';
import { filler, ROOT, withProject } from './project.mjs';
import { IMPORT, record } from './records.mjs';

function moduleOf(functions, usesMacro, seed = 0) {
  const { spec, type } = record(4);
  const head = `${IMPORT}\n${type}\n\nexport const toFoo = errPerField<Foo>();\nexport const split = errPerField.partition<Foo>(${spec});\n\n\n\n`;
  const body = filler(functions, seed);
  return usesMacro ? head + body : body;
}

{
  const code = moduleOf(20, true);
  const id = path.join(ROOT, 'bench/file.ts');
  const ours = () => errPerField().transform.handler.call({}, code, id);
  const peer = () => babelMacros().transform(code, id);
  for (const transform of [ours, peer]) assert.match((await transform()).code, /wrapper\.bar3/);

  const ms = await interleave(
    { ours: () => milliseconds(ours), peer: () => milliseconds(peer) },
    201,
    50,
  );
  console.log(
    `A ${code.split('\n').length}-line file, with its source map (ours: ${ms.ours.toFixed(2)} ms)`,
  );
  target('vite-plugin-babel-macros / ours', ms.peer / ms.ours, { above: 5 });
}

const files = {};
for (const variant of ['macro', 'unused', 'expanded']) {
  const main = [];
  for (let n = 0; n < 1000; n++) {
    const code = moduleOf(4, n % 50 === 0, n * 4);
    files[`${variant}/m${n}.ts`] =
      variant === 'macro' ? code : expand(code, { filename: 'm.ts' }).code;
    main.push(`import * as m${n} from './m${n}';\nconsole.log(m${n});`);
  }
  files[`${variant}/main.ts`] = main.join('\n');
  files[`${variant}/index.html`] = '<script type="module" src="./main.ts"></script>';
}
for (const variant of ['macro', 'unused']) {
  files[`${variant}/vite.config.mjs`] =
    "import errPerField from 'err-per-field/vite';\nexport default { plugins: [errPerField()] };";
}
files['expanded/vite.config.mjs'] = 'export default {};';

await withProject(files, async (dir) => {
  const bin = path.join(ROOT, 'node_modules/vite/bin/vite.js');
  const ways = [
    ['build() in a running process', 1.1, (root) => build({ root, logLevel: 'error' })],
    [
      '`vite build` in a new process',
      1.2,
      (root) => execFileSync(process.execPath, [bin, 'build', root, '--logLevel', 'error']),
    ],
  ];
  const bundles = (variant) => fs.readdirSync(path.join(dir, variant, 'dist/assets'));

  for (const [way, atMost, run] of ways) {
    const timed = (variant) => () => milliseconds(() => run(path.join(dir, variant)));
    const ms = await interleave(
      { macro: timed('macro'), unused: timed('unused'), expanded: timed('expanded') },
      31,
      2,
    );
    assert.deepEqual(bundles('macro'), bundles('expanded'));
    console.log(`1,000 modules, ${way}: with the plugin / without (${ms.expanded.toFixed(0)} ms)`);
    target('20 use the macro', ms.macro / ms.expanded, { atMost });
    target('none uses it', ms.unused / ms.expanded, { atMost: 1.03 });
  }
});
