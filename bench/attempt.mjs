// `attempt` against a `try` by hand that gives the same `Result`.
import { compare, target } from './measure.mjs';
import { compile, expanded } from './records.mjs';

const texts = (write) => Array.from({ length: 16 }, (_, n) => write(n));

for (const [label, work, inputs] of [
  ['JSON.parse', 'JSON.parse(text)', texts((n) => `{"id":${n},"name":"user ${n}"}`)],
  ['JSON.parse that throws', 'JSON.parse(text)', texts((n) => `{"id":${n}`)],
  ['new URL', 'new URL(text)', texts((n) => `https://example.com/${n}`)],
  ['work that costs next to nothing', 'text.length', texts(String)],
]) {
  const hand = compile(`(text) => { /* ${label} */
    try { return { ok: true, value: ${work} }; } catch (error) { return { ok: false, error }; } }`);
  const ours = expanded(`(text) => errPerField.attempt(() => ${work}) /* ${label} */`);
  const ns = await compare({ hand, ours }, inputs, hand(inputs[1]));
  target(`attempt / try: ${label} (${ns.hand.toFixed(0)} ns)`, ns.ours / ns.hand, { atMost: 1.2 });
}
