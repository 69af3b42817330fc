// Records from JSON.parse, as a server gets them. From 128 fields on, V8 keeps one as a hash table.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { errPerField, gather } from 'err-per-field/runtime';
import { compare, report, target } from './measure.mjs';
import { compile, entries, expanded, handFailed, handValue } from './records.mjs';
import { ownWrappers, record } from './records.mjs';

const parsed = (records) => records.map((each) => JSON.parse(JSON.stringify(each)));

async function measure(size) {
  const { fields, listed, spec, type } = record(size);
  const inputs = parsed(ownWrappers(fields));
  const options = { count: 100 };
  const show = size < 128 ? target : report;

  const literal = compile(`(w) => {
    if (${listed.map(handFailed).join(' || ')}) return { ok: false, error: w };
    return { ok: true, value: { ${entries(fields, handValue)} } };
  }`);
  const ns = await compare(
    {
      literal,
      named: expanded(`errPerField<Foo>(${spec})`, type),
      bare: compile(`(w) => {
        if (${listed.map(handFailed).join(' || ')}) return { ok: false, error: w };
        return { ok: true, value: { ...w, ${entries(listed, handValue)} } };
      }`),
      spread: expanded(`errPerField(${spec})`),
      runtime: compile(`errPerField(${spec})`, { errPerField }),
    },
    inputs,
    literal(inputs[1]),
    options,
  );
  console.log(`${size} fields (hand-written literal: ${ns.literal.toFixed(0)} ns)`);
  target('a converter that copies by name / the literal', ns.named / ns.literal, { atMost: 1.1 });
  target('one that spreads / a hand-written spread', ns.spread / ns.bare, { atMost: 1.1 });
  report('one that spreads / one that copies by name', ns.spread / ns.named);
  show('the runtime / an expansion that spreads', ns.runtime / ns.spread, { atMost: 5 });

  const plain = parsed(inputs.map((input) => literal(input).value));
  const all = await compare(
    {
      hand: compile(`(w) => {
        const errors = {};
        let field;
        for (const key in w) if (w[key] == null) { errors[key] = 'missing'; field ??= key; }
        const value = { ...w };
        return field === undefined ? { ok: true, value, errors } : { ok: false, value, errors, field };
      }`),
      loop: expanded("(w) => errPerField.gather('maybeNone', w)"),
      runtime: compile("(w) => gather('maybeNone', w)", { gather }),
    },
    plain,
    { ok: true, value: plain[1], errors: {} },
    options,
  );
  const label = `gather('maybeNone') / a loop and a spread (${all.hand.toFixed(0)} ns)`;
  show(label, all.loop / all.hand, { atMost: 2 });
  report('the same for the runtime', all.runtime / all.hand);
}

// One size to a process, because the runtime slows down once it has seen several.
if (process.argv[2]) await measure(Number(process.argv[2]));
else {
  for (const size of ['7', '40', '300']) {
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), size], { stdio: 'inherit' });
  }
}
