// `npm run bench` runs every suite, and `npm run bench -- build size` only those.
import { execFileSync } from 'node:child_process';
import os from 'node:os';
import { fileURLToPath } from 'node:url';

const SUITES = [
  'convert',
  'wide',
  'partition-async',
  'gather',
  'generic',
  'sift',
  'attempt',
  'size',
  'build',
  'scale',
  'types',
  'instantiations',
  'check',
];

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const suite of process.argv.length > 2 ? process.argv.slice(2) : SUITES) {
  console.log(`\n== ${suite}`);
  // A process each, so that one suite's heap and warm code do not touch the next.
  const file = fileURLToPath(new URL(`${suite}.mjs`, import.meta.url));
  execFileSync(process.execPath, ['--expose-gc', file], { stdio: 'inherit' });
}
