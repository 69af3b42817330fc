import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { interleave, milliseconds, report, target } from './measure.mjs';
import { filler, ROOT, withProject } from './project.mjs';

const compilerOptions = {
  strict: true,
  module: 'preserve',
  target: 'es2022',
  skipLibCheck: true,
  types: [],
};

/** An unmarked converter, and a call of the one in the file before. */
const calls = (n, previous) => `import { errPerField } from 'err-per-field/macro';
import { toFoo as before } from './m${previous}';
interface Foo { bar1: number; bar2: number; bar3: number }
export const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
export const use = (): boolean => before({ bar1: ${n}, bar2: null, bar3: { ok: true, value: 3 } }).ok;
`;

console.log('1,000 files, TypeScript 7: err-per-field check / tsc --noEmit');
for (const [every, show] of [
  [10, target],
  [1, report],
]) {
  const files = { 'tsconfig.json': JSON.stringify({ compilerOptions }) };
  for (let n = 0; n < 1000; n++) {
    files[`m${n}.ts`] =
      (n % every === 0 ? calls(n, Math.max(n - every, 0)) : '') + filler(4, n * 4);
  }

  await withProject(files, async (cwd) => {
    const run = (bin, argument) => () =>
      execFileSync(process.execPath, [path.join(ROOT, bin), argument], { cwd, encoding: 'utf8' });
    const check = run('dist/adapters/cli/main.js', 'check');
    const tsc = run('node_modules/typescript/bin/tsc', '--noEmit');
    assert.equal(check(), `Checked 1000 files and ${1000 / every} calls: 0 errors.\n`);

    const ms = await interleave(
      { check: () => milliseconds(check), tsc: () => milliseconds(tsc) },
      9,
      1,
    );
    show(`${1000 / every} files with a call (tsc: ${ms.tsc.toFixed(0)} ms)`, ms.check / ms.tsc, {
      atMost: 2.5,
    });
  });
}
