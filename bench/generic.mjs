// The code that does not know its keys, against a library that does not either.
import assert from 'node:assert/strict';
import { Result } from 'effect';
import { gather } from 'err-per-field/runtime';
import { interleave, perCall, report, target } from './measure.mjs';
import { compile, expanded, wrappers } from './records.mjs';

const FOUR = ['a', 'b', 'c', 'd'].map((name) => ({ name }));
const OTHERS = Array.from({ length: 40 }, (_, shape) =>
  Array.from({ length: 2 + (shape % 5) }, (_field, n) => ({ name: `f${shape}x${n}` })),
);
const results = (fields) => wrappers(fields, () => 'succeed(i)', { succeed: Result.succeed });

const loop = expanded("(w) => errPerField.gather('effectResult', w)");
const SPEC = "{ a: 'effectResult', b: 'effectResult', c: 'effectResult', d: 'effectResult' }";
const subjects = {
  effect: compile('(w) => all(w)', { all: Result.all }),
  loop,
  runtime: compile("(w) => gather('effectResult', w)", { gather }),
  spec: compile(`(w) => gather(${SPEC}, w)`, { gather }),
};

async function timings(inputs, names) {
  const contenders = {};
  for (const name of names) {
    const result = subjects[name](inputs[1]);
    assert.deepEqual(result.value ?? result.success, Result.all(inputs[1]).success);
    contenders[name] = perCall(subjects[name], inputs);
  }
  return interleave(contenders, 101, 10);
}

{
  const ns = await timings(results(FOUR), ['effect', 'loop']);
  console.log(`A record of four good results (Effect's Result.all: ${ns.effect.toFixed(0)} ns)`);
  target('the loop / Result.all', ns.loop / ns.effect, { atMost: 1 });
}

// A shared function is slower once it has seen many shapes, as it has in a real program.
for (const input of OTHERS.flatMap(results)) {
  for (const name of ['effect', 'loop', 'runtime']) subjects[name](input);
  gather('maybeNone', input);
  gather('maybeError', input);
  gather('query', input);
  gather(Object.fromEntries(Object.keys(input).map((key) => [key, 'settled'])), input);
  gather('effectResult', Object.values(input));
  Result.all(Object.values(input));
}

{
  const ns = await timings(results(FOUR), Object.keys(subjects));
  console.log(`The same, after 40 other shapes (Result.all: ${ns.effect.toFixed(0)} ns)`);
  target('the loop / Result.all', ns.loop / ns.effect, { atMost: 1 });
  target('the runtime, with one kind / Result.all', ns.runtime / ns.effect, { atMost: 1.25 });
  report('the runtime, with a spec / Result.all', ns.spec / ns.effect);
}

{
  const lists = results(FOUR).map((record) => Object.values(record));
  const ns = await timings(lists, ['effect', 'loop', 'runtime']);
  console.log(`A list of four (Result.all: ${ns.effect.toFixed(0)} ns)`);
  report('the loop / Result.all', ns.loop / ns.effect);
  report('the runtime / Result.all', ns.runtime / ns.effect);
}
