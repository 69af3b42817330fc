// What a call costs the type checker, in a count that does not depend on the machine.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { report, target } from './measure.mjs';
import { ROOT, withProject } from './project.mjs';

const CALLS = 200;
const times = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join('\n');

/** Functions that each unwrap three results of their own types. `$` in a name becomes its number. */
const program =
  (head, type, body, [user, cart, tips] = ['user$', 'cart$', 'tips$']) =>
  (count) =>
    `${head}\n${times(count, (n) =>
      `interface User$ { name: string; id$: number }
    export function page$(${user}: ${type('User$', 'Error')}, ${cart}: ${type('number[]', 'string')}, ${tips}: ${type('string[]', '$')}) {
      ${body(user, cart, tips)}
    }`.replaceAll('$', n),
    )}`;

const OURS = "import { gather, gatherAsync, type Result } from 'err-per-field/macro';";
const result = (value, error) => `Result<${value}, ${error}>`;
const gathered = (kind, hasFallback) => (user, cart, tips) =>
  `const page = gather('${kind}', { ${user}, ${cart}, ${tips} }${hasFallback ? `, { ${tips}: [] }` : ''});
  if (!page.ok) return { field: page.field, error: page.error };
  return page.value.${user}.name + page.value.${cart}.length + page.value.${tips}.length;`;

const PROGRAMS = [
  ['gather', program(OURS, result, gathered('maybeError', false)), 600],
  [
    'gather with a fallback, the same names in each call',
    program(OURS, result, gathered('maybeError', true), ['user', 'cart', 'tips']),
    600,
  ],
  [
    'gather with a fallback, new names in each call',
    program(OURS, result, gathered('maybeError', true)),
    1000,
  ],
  [
    "the same, under 'maybeNone'",
    program(OURS, (value) => `${value} | null`, gathered('maybeNone', true)),
  ],
  [
    "the same, under 'queryData'",
    program(
      `${OURS} import type { UseQueryResult } from '@tanstack/react-query';`,
      (value, error) => `UseQueryResult<${value}, ${error}>`,
      gathered('queryData', true),
    ),
  ],
  [
    "Effect's Result.all",
    program(
      "import { Result } from 'effect';",
      (value, error) => `Result.${result(value, error)}`,
      (user, cart, tips) =>
        `const page = Result.all({ ${user}, ${cart}, ${tips} });
      if (Result.isFailure(page)) return { error: page.failure };
      return page.success.${user}.name + page.success.${cart}.length + page.success.${tips}.length;`,
    ),
  ],
  [
    "neverthrow's Result.combine",
    program(
      "import { Result } from 'neverthrow';",
      result,
      (...names) =>
        `const page = Result.combine([${names}]);
      if (page.isErr()) return { error: page.error };
      return page.value[0].name + page.value[1].length + page.value[2].length;`,
    ),
  ],
];

const wide = (count) => `${OURS}
  declare const fields: { ${times(count, (n) => `f${n}: Result<${n}, 'e${n}'>;`)} };
  const page = gather({ ${times(count, (n) => `f${n}: 'maybeError',`)} }, fields);
  export const first = page.ok ? page.value.f0 : page.error;`;

function instantiations(code) {
  return withProject({ 'a.mts': code }, (cwd) => {
    const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
    const flags = '--noEmit --strict --skipLibCheck --module nodenext --extendedDiagnostics a.mts';
    const output = execFileSync(process.execPath, [tsc, ...flags.split(' ')], {
      cwd,
      encoding: 'utf8',
    });
    return Number(/Instantiations:\s+(\d+)/.exec(output)[1]);
  });
}

console.log(`Instantiations for a call on three fields: ${CALLS} calls less none, over ${CALLS}`);
for (const [label, write, atMost] of PROGRAMS) {
  const each = ((await instantiations(write(CALLS))) - (await instantiations(write(0)))) / CALLS;
  (atMost ? target : report)(label, Math.round(each), { atMost, unit: 'each' });
}

const [none, small, large] = [
  await instantiations(OURS),
  await instantiations(wide(100)),
  await instantiations(wide(1000)),
];
console.log(`A spec of 1,000 fields (${large - none} instantiations) / 100`);
target('instantiations', (large - none) / (small - none), { atMost: 12 });
