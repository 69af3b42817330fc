import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { interleave, milliseconds, report, target } from './measure.mjs';
import { ROOT, withProject } from './project.mjs';
import { entries, record } from './records.mjs';

const { fields, spec, type } = record(100);
const WRAPPED = { maybeNone: 'number | null | undefined', maybeError: 'Result<number, unknown>' };
const use = `
  const make = (): FooWrapper => ({ ${entries(fields, ({ kind }) => (kind === 'maybeError' ? '{ ok: true, value: 1 }' : '1'))} });
  const result = toFoo(make());
  export const out = result.ok ? result.value.bar3 : result.error.bar3;`;

/** 200 functions that each unwrap three results, with names and types of their own. */
const calls = (body) =>
  Array.from(
    { length: 200 },
    (_, n) => `interface User${n} { name: string; id${n}: number }
    export function page${n}(user${n}: Result<User${n}, Error>, cart${n}: Result<number[], string>, tips${n}: Result<string[], ${n}>) { ${body.replaceAll(/\b(?:user|cart|tips)\b/g, `$&${n}`)} }`,
  ).join('\n');
const RESULT = 'type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };';

const files = {
  'our-calls.ts': `import { gather, type Result } from 'err-per-field/macro';
    ${calls(`const page = gather('maybeError', { user, cart, tips }, { tips: [] });
      if (!page.ok) return { field: page.field, error: page.error };
      return page.value.user.name + page.value.cart.length + page.value.tips.length;`)}`,
  'hand-calls.ts': `${RESULT}
    ${calls(`if (!user.ok) return { field: 'user' as const, error: user.error };
      if (!cart.ok) return { field: 'cart' as const, error: cart.error };
      const value = { user: user.value, cart: cart.value, tips: tips.ok ? tips.value : [] };
      return value.user.name + value.cart.length + value.tips.length;`)}`,
  'ours.ts': `import { errPerField, type ErrPerField, type Wrapper } from 'err-per-field/macro';
    ${type}
    type FooWrapper = Wrapper<Foo>;
    const toFoo = errPerField<Foo>(${spec});${use}`,
  'hand.ts': `${RESULT}
    interface Foo { ${entries(fields, () => 'number')} }
    interface FooWrapper { ${entries(fields, ({ kind }) => WRAPPED[kind] ?? 'number')} }
    declare const toFoo: (wrapper: FooWrapper) => Result<Foo, FooWrapper>;${use}`,
};

await withProject(files, async (cwd) => {
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --extendedDiagnostics';
  const run = (...args) =>
    execFileSync(process.execPath, [tsc, ...flags.split(' '), ...args], { cwd, encoding: 'utf8' });
  const wholeRun = (file) => () => milliseconds(() => run(file));
  // Without Node's start and the DOM's types, which cost both sides the same.
  const phase = (name) => (file) => () =>
    1000 * new RegExp(`${name} time:\\s+([\\d.]+)s`).exec(run('--lib', 'es2022', file))[1];

  for (const [label, ours, hand] of [
    ['Wrapper<Foo> and a converter for 100 fields', 'ours.ts', 'hand.ts'],
    ['200 calls of gather', 'our-calls.ts', 'hand-calls.ts'],
  ]) {
    console.log(`tsc on ${label}: with the macro / all by hand`);
    for (const [what, time, show] of [
      ['the whole command', wholeRun, target],
      ["the compiler's own time, with no DOM", phase('Total'), target],
      ['the check phase alone', phase('Check'), report],
    ]) {
      const ms = await interleave({ ours: time(ours), hand: time(hand) }, 21, 1);
      show(`${what} (by hand: ${ms.hand.toFixed(0)} ms)`, ms.ours / ms.hand, { atMost: 2 });
    }
  }
});
