// `npm run bench` runs every suite, and `npm run bench -- build size` only those.
import { execFileSync } from 'node:child_process';
import os from 'node:os';
import { fileURLToPath } from 'node:url';

const RUNS = [
  ['convert', '4'],
  ['convert', '16'],
  ['convert', '64'],
  ['companions'],
  ['size'],
  ['build'],
  ['scale'],
  ['types'],
];
const chosen = process.argv.slice(2);

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const [suite, ...args] of RUNS) {
  if (chosen.length > 0 && !chosen.includes(suite)) continue;
  console.log(`\n== ${suite}`);
  // A process each, so that one run's heap and warm code do not touch the next.
  const file = fileURLToPath(new URL(`${suite}.mjs`, import.meta.url));
  execFileSync(process.execPath, ['--expose-gc', file, ...args], { stdio: 'inherit' });
}
