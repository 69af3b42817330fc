export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/**
 * Runs every contender once a round, in turns that rotate, and gives each one's median.
 * A contender is a function that gives its own measurement.
 */
export async function interleave(contenders, rounds, warmUps = 3) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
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
export function perCall(subject, inputs, { isAsync = false } = {}) {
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

  let count = 1000;
  return async () => {
    const perIteration = (await milliseconds(() => loop(count))) / count;
    count = Math.ceil(4 / perIteration);
    return perIteration * 1e6;
  };
}

export function target(label, value, limit, unit = 'x') {
  const isMet = limit.atMost === undefined ? value > limit.above : value <= limit.atMost;
  const goal = limit.atMost === undefined ? `above ${limit.above}` : `at most ${limit.atMost}`;
  const figure = `${unit === 'x' ? value.toFixed(2) : value}${unit}`;
  console.log(`  ${label.padEnd(58)} ${figure.padStart(8)}  ${goal}: ${isMet ? 'met' : 'MISSED'}`);
}

export function report(label, ratio) {
  console.log(`  ${label.padEnd(58)} ${`${ratio.toFixed(2)}x`.padStart(8)}`);
}
