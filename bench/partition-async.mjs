import { pPropsAllSettled } from 'p-props';
import { compare, report, target } from './measure.mjs';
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

for (const size of [4, 16, 64]) {
  const { fields, listed, spec, type } = record(size);
  const unlisted = fields.filter(({ kind }) => !kind);
  const error = ({ name, kind }) => (kind === 'maybeNone' ? "'missing'" : `w.${name}.error`);

  for (const [path, failing] of Object.entries({
    success: undefined,
    'one field fails': listed[1],
  })) {
    const twin = (start, onFailure = () => '') =>
      compile(`(w) => { /* ${path} */ ${start}; const errors = {};
        ${listed.map((f) => `if (${handFailed(f)}) { errors.${f.name} = ${error(f)}; ${onFailure(f)} } else values.${f.name} = ${handValue(f)};`).join('\n')}
        return { values, errors }; }`);
    const subjects = {
      literal: twin(`const values = { ${entries(unlisted, handValue)} }`),
      spread: twin('const values = { ...w }', ({ name }) => `delete values.${name};`),
      rest: twin(`const { ${listed.map(({ name }) => name).join(', ')}, ...values } = w`),
      derive: expanded(`errPerField.partition<Foo>() /* ${path} */`, type),
      spec: expanded(`errPerField.partition(${spec}) /* ${path} */`),
    };
    const inputs = ownWrappers(fields, failing);
    const ns = await compare(subjects, inputs, subjects.literal(inputs[1]));

    console.log(
      `partition, ${size} fields, ${path} (hand-written literal: ${ns.literal.toFixed(1)} ns)`,
    );
    target('derive form / twin with a literal', ns.derive / ns.literal, { atMost: 1.1 });
    target('spreading form / twin with a spread', ns.spec / ns.spread, { atMost: 1.1 });
    report('spreading form / twin with a rest pattern', ns.spec / ns.rest);
  }
}

const fields = ['a', 'b', 'c', 'd'].map((name) => ({ name }));
const spec = `{ ${entries(fields, () => "'settled'")} }`;
const rebuild = `
  if (${fields.map(({ name }) => `${name}.status === 'rejected'`).join(' || ')}) return { ok: false, error: { a, b, c, d } };
  return { ok: true, value: { ${entries(fields, ({ name }) => `${name}.value`)} } };`;
const ns = await compare(
  {
    hand: compile(
      `async (w) => { const [a, b, c, d] = await Promise.allSettled([w.a, w.b, w.c, w.d]); ${rebuild} }`,
    ),
    pProps: compile(
      `async (w) => { const { a, b, c, d } = await pPropsAllSettled(w); ${rebuild} }`,
      { pPropsAllSettled },
    ),
    derive: expanded(
      'errPerField.async<Foo>()',
      `interface Foo extends ErrPerField<${spec}> { ${entries(fields, () => 'number')} }`,
    ),
    spec: expanded(`errPerField.async(${spec})`),
  },
  wrappers(fields, () => 'Promise.resolve(i)'),
  { ok: true, value: { a: 1, b: 1, c: 1, d: 1 } },
  { isAsync: true },
);
console.log(`async, 4 resolved promises (allSettled and a rebuild: ${ns.hand.toFixed(0)} ns)`);
for (const form of ['derive', 'spec']) {
  target(`${form} form / allSettled and a rebuild`, ns[form] / ns.hand, { atMost: 1.1 });
  target(`p-props / ${form} form`, ns.pProps / ns[form], { above: 1 });
}
