import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, report, target } from './measure.mjs';

const SAMPLE = fileURLToPath(new URL('convert-sample.mjs', import.meta.url));

// One size to a process, because a peer's shared functions slow down once they have seen several.
// Seven processes to a size, because the engine does not optimise alike every time.
for (const size of ['4', '16', '64']) {
  const samples = Array.from({ length: 7 }, () =>
    JSON.parse(execFileSync(process.execPath, [SAMPLE, size])),
  );

  for (const path of Object.keys(samples[0])) {
    const timings = samples.map((sample) => sample[path]);
    const ratio = (a, b) => median(timings.map((ns) => ns[a] / ns[b]));
    const literal = median(timings.map((ns) => ns.literal));

    console.log(`${size} fields, ${path} (hand-written literal: ${literal.toFixed(1)} ns)`);
    target('derive form / hand-written literal', ratio('derive', 'literal'), { atMost: 1.1 });
    target('spec form / hand-written literal', ratio('spec', 'literal'), { atMost: 1.1 });
    target('no type / hand-written spread', ratio('untyped', 'spread'), { atMost: 1.1 });
    report('hand-written spread / literal', ratio('spread', 'literal'));

    for (const name of Object.keys(timings[0]).filter((key) => key.includes(' + '))) {
      if (name.endsWith('spread')) report(`${name} / no type`, ratio(name, 'untyped'));
      else
        (path === 'success' ? target : report)(`${name} / spec form`, ratio(name, 'spec'), {
          above: 2,
        });
    }
  }
}
