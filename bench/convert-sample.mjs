// Times every contender on a record of one size, and prints the nanoseconds as JSON.
import assert from 'node:assert/strict';
import { Result as EffectResult } from 'effect';
import { sequenceS } from 'fp-ts/lib/Apply.js';
import * as Either from 'fp-ts/lib/Either.js';
import * as neverthrow from 'neverthrow';
import * as tsResults from 'ts-results-es';
import { interleave, perCall } from './measure.mjs';
import {
  compile,
  entries,
  expanded,
  handFailed,
  handValue,
  ownWrappers,
  record,
  wrappers,
} from './records.mjs';

// A peer gets its best form: every listed field is already one of its results, it combines
// only those, and it rebuilds the record with a literal. It is also measured with a spread,
// which it needs to keep unlisted fields as a converter with no type does.
const PEERS = {
  neverthrow: {
    scope: { ok: neverthrow.ok, err: neverthrow.err, Result: neverthrow.Result },
    code: ({ array, byIndex }) =>
      `const r = Result.combineWithAllErrors(${array}); if (r.isErr()) return r; const v = r.value; return ok(${byIndex});`,
  },
  'ts-results-es': {
    scope: { ok: tsResults.Ok, err: tsResults.Err, Result: tsResults.Result },
    code: ({ array, byIndex }) =>
      `const r = Result.all(${array}); if (r.isErr()) return r; const v = r.value; return new ok(${byIndex});`,
  },
  Effect: {
    scope: { ok: EffectResult.succeed, err: EffectResult.fail, all: EffectResult.all },
    code: ({ array, byIndex }) =>
      `const r = all(${array}); if (r._tag === 'Failure') return r; const v = r.success; return ok(${byIndex});`,
  },
  'fp-ts': {
    scope: { ok: Either.right, err: Either.left, all: sequenceS(Either.Apply) },
    code: ({ struct, byName }) =>
      `const r = all(${struct}); if (r._tag === 'Left') return r; const v = r.right; return ok(${byName});`,
  },
};

const size = Number(process.argv[2]);
const { fields, listed, spec, type } = record(size);
const check = `if (${listed.map(handFailed).join(' || ')}) return { ok: false, error: w };`;
const literal = (read) => `{ ${entries(fields, (f) => (f.kind ? read(f) : `w.${f.name}`))} }`;
const spread = (read) => `{ ...w, ${entries(listed, read)} }`;
const parts = (rebuild) => ({
  array: `[${listed.map(({ name }) => `w.${name}`).join(', ')}]`,
  struct: `{ ${entries(listed, ({ name }) => `w.${name}`)} }`,
  byIndex: rebuild((field) => `v[${listed.indexOf(field)}]`),
  byName: rebuild((field) => `v.${field.name}`),
});

const timings = {};
const paths = {
  success: undefined,
  'first field fails': listed[0],
  'last field fails': listed.at(-1),
};
for (const [path, failing] of Object.entries(paths)) {
  const inputs = ownWrappers(fields, failing);
  const hand = (value) =>
    compile(`(w) => { /* ${path} */ ${check} return { ok: true, value: ${value} }; }`);
  const own = {
    literal: hand(literal(handValue)),
    spread: hand(spread(handValue)),
    derive: expanded(`errPerField<Foo>() /* ${path} */`, type),
    spec: expanded(`errPerField<Foo>(${spec}) /* ${path} */`, type),
    untyped: expanded(`errPerField(${spec}) /* ${path} */`),
  };

  const contenders = {};
  for (const [name, subject] of Object.entries(own)) {
    assert.deepEqual(subject(inputs[1]), own.literal(inputs[1]));
    contenders[name] = perCall(subject, inputs);
  }
  for (const [name, { scope, code }] of Object.entries(PEERS)) {
    const theirs = wrappers(
      fields,
      (f) => (!f.kind ? 'i' : f === failing ? "err('down')" : 'ok(i)'),
      scope,
    );
    for (const rebuild of failing ? [literal] : [literal, spread]) {
      const subject = compile(`(w) => { /* ${path} */ ${code(parts(rebuild))} }`, scope);
      if (!failing) assert.deepEqual(subject(theirs[1]), scope.ok(own.literal(inputs[1]).value));
      contenders[`${name} + ${rebuild.name}`] = perCall(subject, theirs);
    }
  }

  timings[path] = await interleave(contenders, 41, 10);
}
console.log(JSON.stringify(timings));
