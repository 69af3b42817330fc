import v8 from 'node:v8';
import { expand } from 'err-per-field/expand';
import { interleave, milliseconds, target } from './measure.mjs';
import { IMPORT, record } from './records.mjs';

const repeat = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join('\n');
const marks = (count) => `{ ${repeat(count, (n) => `f${n}: 'maybeError',`)} }`;

const PROGRAMS = {
  'fields in a spec': (count) => `export const f = errPerField(${marks(count)});`,
  'fields in a type': (count) =>
    `interface Foo extends ErrPerField<${marks(count)}> { ${repeat(count, (n) => `f${n}: number;`)} }
     export const f = errPerField<Foo>();`,
  'calls in a file': (count) =>
    `${record(4).type}\nconst spec = ${record(4).spec};
     ${repeat(count, (n) => `export const f${n} = errPerField<Foo>(${n % 2 ? 'spec' : ''});`)}`,
};

/** The bytes that an action allocates on the heap, including those collected meanwhile. */
function allocated(action) {
  const profiler = new v8.GCProfiler();
  profiler.start();
  const before = v8.getHeapStatistics().used_heap_size;
  action();
  const grown = v8.getHeapStatistics().used_heap_size - before;
  const freed = ({ beforeGC, afterGC }) =>
    beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return profiler.stop().statistics.reduce((sum, collection) => sum + freed(collection), grown);
}

/** Two minor collections empty the young generation, so no sample pays for the one before. */
const timed = (action) => () => {
  globalThis.gc({ type: 'minor' });
  globalThis.gc({ type: 'minor' });
  return milliseconds(action);
};

const CASES = [...Object.keys(PROGRAMS).map((name) => [name, 100]), ['calls in a file', 1000]];

for (const [name, size] of CASES) {
  const write = PROGRAMS[name];
  const [small, large] = [size, size * 10].map((count) => {
    const code = IMPORT + write(count);
    return () => expand(code, { filename: 'scale.ts' });
  });
  // Ten small runs to a sample, so that both sizes pay for their own garbage.
  const tenSmall = () => Array.from({ length: 10 }).forEach(small);
  const ms = await interleave({ small: timed(tenSmall), large: timed(large) }, 61, 10);
  const bytes = await interleave(
    { small: () => allocated(small), large: () => allocated(large) },
    11,
  );
  console.log(`expand() on ${size * 10} ${name} (${ms.large.toFixed(1)} ms) / on ${size}`);
  target('time', (10 * ms.large) / ms.small, { atMost: 12 });
  target('memory allocated', bytes.large / bytes.small, { atMost: 12 });
}
