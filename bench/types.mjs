import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { interleave, report, target } from './measure.mjs';
import { ROOT, withProject } from './project.mjs';
import { entries, record } from './records.mjs';

const { fields, spec, type } = record(100);
const WRAPPED = { maybeNone: 'number | null | undefined', maybeError: 'Result<number, unknown>' };
const use = `
  const make = (): FooWrapper => ({ ${entries(fields, ({ kind }) => (kind === 'maybeError' ? '{ ok: true, value: 1 }' : '1'))} });
  const result = toFoo(make());
  export const out = result.ok ? result.value.bar3 : result.error.bar3;`;

const files = {
  'ours.ts': `import { errPerField, type ErrPerField, type Wrapper } from 'err-per-field/macro';
    ${type}
    type FooWrapper = Wrapper<Foo>;
    const toFoo = errPerField<Foo>(${spec});${use}`,
  'hand.ts': `type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };
    interface Foo { ${entries(fields, () => 'number')} }
    interface FooWrapper { ${entries(fields, ({ kind }) => WRAPPED[kind] ?? 'number')} }
    declare const toFoo: (wrapper: FooWrapper) => Result<Foo, FooWrapper>;${use}`,
};

await withProject(files, async (cwd) => {
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags =
    '--noEmit --strict --skipLibCheck --module nodenext --lib es2022 --extendedDiagnostics';
  const seconds = (file, phase) => () => {
    const output = execFileSync(process.execPath, [tsc, ...flags.split(' '), file], {
      cwd,
      encoding: 'utf8',
    });
    return Number(new RegExp(`${phase} time:\\s+([\\d.]+)s`).exec(output)[1]);
  };
  const measure = (phase) =>
    interleave({ ours: seconds('ours.ts', phase), hand: seconds('hand.ts', phase) }, 21, 1);

  const total = await measure('Total');
  const check = await measure('Check');
  console.log(
    `Type-checking 100 fields (by hand: ${total.hand * 1000} ms, of which the check phase ${check.hand * 1000} ms)`,
  );
  target('Wrapper<Foo> and the macro / all by hand', total.ours / total.hand, { atMost: 2 });
  report('the check phase alone', check.ours / check.hand);
});
