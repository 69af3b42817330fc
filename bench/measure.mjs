import assert from 'node:assert/strict';
import v8 from 'node:v8';

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/**
 * Runs every contender once a round, and gives each one's median. The order is drawn
 * anew each round, since a fixed one can fall in step with a machine's slow spells.
 * A contender is a function that gives its own measurement.
 */
export async function interleave(contenders, rounds, warmUps = 3) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUps + rounds; round++) {
    const order = names.map((name) => [Math.random(), name]).toSorted(([a], [b]) => a - b);
    for (const [, name] of order) {
      const sample = await contenders[name]();
      if (round >= warmUps) samples[name].push(sample);
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(samples[name])]));
}

export async function milliseconds(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

let loops = 0;

/** A contender that gives nanoseconds per call of `subject`, over the inputs in turn. */
export function perCall(subject, inputs, { isAsync = false, count: first = 1000 } = {}) {
  // Each loop has its own source, so that the engine optimises it for one subject alone.
  // Results go to an array, so that their allocation cannot be optimised away.
  const loop = new Function(
    'subject',
    'inputs',
    `const results = inputs.slice(); // ${loops++}
     return ${isAsync ? 'async' : ''} (count) => {
       for (let i = 0; i < count; i++) {
         results[i & ${inputs.length - 1}] = ${isAsync ? 'await' : ''} subject(inputs[i & ${inputs.length - 1}]);
       }
       return results;
     };`,
  )(subject, inputs);

  let count = first;
  return async () => {
    const perIteration = (await milliseconds(() => loop(count))) / count;
    count = Math.ceil(4 / perIteration);
    return perIteration * 1e6;
  };
}

/** Checks that every subject gives the expected result, and gives each one's nanoseconds per call. */
export async function compare(subjects, inputs, expected, options) {
  const contenders = {};
  for (const [name, subject] of Object.entries(subjects)) {
    assert.deepEqual(await subject(inputs[1]), expected);
    contenders[name] = perCall(subject, inputs, options);
  }
  return interleave(contenders, 101, 10);
}

/** The bytes that an action allocates on the heap, including those collected meanwhile. */
export async function allocated(action) {
  const profiler = new v8.GCProfiler();
  profiler.start();
  const before = v8.getHeapStatistics().used_heap_size;
  await action();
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

/** Reports what ten times the size costs. `prepare` gives the action for a size. */
export async function tenfold(label, size, prepare, { show = target, rounds = 61 } = {}) {
  const [small, large] = [size, size * 10].map(prepare);
  // Ten small runs to a sample, so that both sizes pay for their own garbage.
  const tenSmall = async () => {
    for (let run = 0; run < 10; run++) await small();
  };
  const ms = await interleave(
    { small: timed(tenSmall), large: timed(large) },
    rounds,
    Math.min(rounds, 10),
  );
  const bytes = await interleave(
    { small: () => allocated(small), large: () => allocated(large) },
    Math.min(rounds, 11),
  );
  console.log(`${label} ${size * 10} (${ms.large.toFixed(1)} ms) / ${size}`);
  show('time', (10 * ms.large) / ms.small, { atMost: 12 });
  show('memory allocated', bytes.large / bytes.small, { atMost: 12 });
}

export function target(label, value, { atMost, above, unit }) {
  const isMet = atMost === undefined ? value > above : value <= atMost;
  const goal = atMost === undefined ? `above ${above}` : `at most ${atMost}`;
  console.log(`${line(label, value, unit)}  ${goal}: ${isMet ? 'met' : 'MISSED'}`);
}

export function report(label, value, { unit } = {}) {
  console.log(line(label, value, unit));
}

/** A figure with no unit is a ratio. */
function line(label, value, unit) {
  return `  ${label.padEnd(58)} ${(unit ? `${value} ${unit}` : `${value.toFixed(2)}x`).padStart(8)}`;
}
