import assert from 'node:assert/strict';
import { errPerField } from 'err-per-field/runtime';
import { ok, Result } from 'neverthrow';
import {
  allocated,
  compare,
  interleave,
  milliseconds,
  report,
  target,
  tenfold,
} from './measure.mjs';
import { compile, entries, expanded, ownWrappers, record, wrappers } from './records.mjs';

const fields = ['a', 'b', 'c', 'd'].map((name) => ({ name }));
const given = `{ ${entries(fields, ({ name }) => `w.${name}`)} }`;
const list = `[${fields.map(({ name }) => `w.${name}`)}]`;
const good = { ok: true, value: { a: 1, b: 1, c: 1, d: 1 }, errors: {} };

/** The same result by hand, from locals that hold the four results. */
const rebuild = (failed, error) => `
  const errors = {};
  let field;
  ${fields.map(({ name }) => `if (${failed(name)}) { errors.${name} = ${name}.${error}; field ??= '${name}'; }`).join('\n')}
  const value = { ${entries(fields, ({ name }) => `${name}.value`)} };
  return field === undefined ? { ok: true, value, errors } : { ok: false, value, errors, field, error: errors[field] };`;

{
  const call = `(w) => errPerField.gather('neverthrow', ${given})`;
  const ns = await compare(
    {
      hand: compile(
        `(w) => { const { a, b, c, d } = w; ${rebuild((name) => `${name}.isErr()`, 'error')} }`,
      ),
      neverthrow: compile(
        `(w) => {
          const r = Result.combineWithAllErrors(${list});
          if (r.isErr()) return { ok: false, errors: r.error };
          const v = r.value;
          return { ok: true, value: { ${entries(fields, (field) => `v[${fields.indexOf(field)}]`)} }, errors: {} };
        }`,
        { Result },
      ),
      gather: expanded(call),
      runtime: compile(call, { errPerField }),
    },
    wrappers(fields, () => 'ok(i)', { ok }),
    good,
  );
  console.log(`gather, 4 good neverthrow fields (by hand: ${ns.hand.toFixed(1)} ns)`);
  target('gather / hand-written twin', ns.gather / ns.hand, { atMost: 1.5 });
  target('combineWithAllErrors and a rebuild / gather', ns.neverthrow / ns.gather, { above: 1.25 });
  report('the runtime / the expansion', ns.runtime / ns.gather);
}

{
  const call = `(w) => errPerField.gatherAsync('settled', ${given})`;
  const ns = await compare(
    {
      hand: compile(
        `async (w) => { const [a, b, c, d] = await Promise.allSettled(${list}); ${rebuild((name) => `${name}.status === 'rejected'`, 'reason')} }`,
      ),
      gather: expanded(call),
      runtime: compile(call, { errPerField }),
    },
    wrappers(fields, () => 'Promise.resolve(i)'),
    good,
    { isAsync: true },
  );
  console.log(
    `gatherAsync, 4 resolved promises (allSettled and a rebuild: ${ns.hand.toFixed(0)} ns)`,
  );
  target('gatherAsync / allSettled and a rebuild', ns.gather / ns.hand, { atMost: 1.15 });
  report('the runtime / the expansion', ns.runtime / ns.gather);
}

{
  const { fields: foo, spec } = record(4);
  const call = `errPerField(${spec})`;
  const subjects = { expansion: expanded(call), runtime: compile(call, { errPerField }) };
  const inputs = ownWrappers(foo);
  const ns = await compare(subjects, inputs, subjects.expansion(inputs[1]));
  console.log(`A converter, 4 fields (the expansion: ${ns.expansion.toFixed(1)} ns)`);
  report('the runtime / the expansion', ns.runtime / ns.expansion);
}

const gatherList = expanded("(items) => errPerField.gather('neverthrow', items).value");
const map = (items) => items.map((item) => item.value);
const onList = (subject) => (length) => {
  const items = Array.from({ length }, (_, index) => ok(index));
  assert.equal(subject(items).at(-1), length - 1);
  return () => subject(items);
};
await tenfold('gather on a list of', 10_000, onList(gatherList));
// V8 gives an array of over 16,000 items pages of its own, which any code pays for.
await tenfold('For comparison, a bare map on a list of', 10_000, onList(map), { show: report });
await tenfold('gather on a list of', 100_000, onList(gatherList));

{
  const call = "(promises) => errPerField.gatherAsync('settled', promises)";
  const subjects = { expansion: expanded(call), runtime: compile(call, { errPerField }) };
  const promises = Array.from({ length: 1_000_000 }, async (_, index) => index);
  const each = (measure) =>
    interleave(
      Object.fromEntries(
        Object.entries(subjects).map(([name, subject]) => [
          name,
          () => (globalThis.gc(), measure(() => subject(promises))),
        ]),
      ),
      5,
      1,
    );
  const [ms, bytes] = [await each(milliseconds), await each(allocated)];
  console.log(`gatherAsync on 1,000,000 promises (the expansion: ${ms.expansion.toFixed(0)} ms)`);
  target('the runtime / the expansion, in time', ms.runtime / ms.expansion, { atMost: 1.25 });
  target('the same, in memory allocated', bytes.runtime / bytes.expansion, { atMost: 1.25 });
}
