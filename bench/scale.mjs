import { expand } from 'err-per-field/expand';
import { tenfold } from './measure.mjs';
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

const CASES = [...Object.keys(PROGRAMS).map((name) => [name, 100]), ['calls in a file', 1000]];

for (const [name, size] of CASES) {
  await tenfold(`expand() on ${name}:`, size, (count) => {
    const code = IMPORT + PROGRAMS[name](count);
    return () => expand(code, { filename: 'scale.ts' });
  });
}
