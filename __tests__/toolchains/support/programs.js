/** Uses every form of the converter, and has a throw on line 14, below the expansions. */
const FOO = `import { errPerField, type ErrPerField, type MaybeError, type Wrapper } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ bar2: 'maybeNone'; bar3: MaybeError<string> }> {
  bar1: number; bar2: number; bar3: number; bar4: number;
}
const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
const split = errPerField.partition<Foo>();
export const load = errPerField.async({ bar1: 'settled' });

const good: Wrapper<Foo> = { bar1: 1, bar2: 2, bar3: { ok: true, value: 3 }, bar4: 4 };
export const summary = JSON.stringify([toFoo(good), split({ ...good, bar2: null }).errors]);

export function explode(): never {
  throw new Error('exploded');
}
`;

const SUMMARY = '[{"ok":true,"value":{"bar1":1,"bar2":2,"bar3":3,"bar4":4}},{"bar2":"missing"}]';

/** `gather` unrolled, as a loop, awaited and as a hook, and `sift`. */
const GATHER = `import { errPerField, gather } from 'err-per-field/macro';

const env: Record<string, string> = { HOST: '', PORT: '80' };
const tips: Promise<string[]> = Promise.reject('slow');

export const gathered = errPerField
  .gatherAsync('settled', { user: Promise.resolve('Ada'), tips }, { tips: [] })
  .then((page) => JSON.stringify([
    page.value,
    gather('maybeEmpty', env).field,
    errPerField.gather('maybeNone', Object.values(env)).value,
    errPerField.sift('maybeEmpty', Object.keys(env), (key) => env[key]).values,
    errPerField.useGather({ HOST: 'maybeEmpty' }, env, { HOST: 'here' }).value,
  ]));
`;

const GATHERED = '[{"user":"Ada","tips":[]},"HOST",["","80"],["80"],{"HOST":"here","PORT":"80"}]';

/** An unknown kind at line 6, column 40. */
const BAD_FOO = FOO.replace("bar2: 'maybeNone',", "bar2: 'maybeNon',");
const BAD_FOO_REASON = "Unknown kind 'maybeNon' for field bar2. Did you mean 'maybeNone'?";

/** The runtime has every form but the derive form. */
const NO_DERIVE = FOO.replace('<Foo>()', "<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' })");
const WARNING = 'was not expanded';

/** The command of each bundler, by its section of the set-up page. */
const BUILDS = {
  Rollup: 'rollup -c',
  Rolldown: 'rolldown -c',
  esbuild: 'node build.mjs',
  webpack: 'webpack',
  Rspack: 'rspack build',
};

/** Only the derive form proves that the types were still there. It leaves its argument in `text`. */
const derive = (text) => `import { errPerField, type ErrPerField } from 'err-per-field/macro';
interface Foo extends ErrPerField<{ a: 'maybeError' }> { a: string }
const result = errPerField<Foo>()({ a: { ok: true, value: '${text}' } });
const text = result.ok && result.value.a;`;

/** A button that counts clicks. `joins` counts the work on `value`, whose query is new in each render. */
const COUNTER = `'use client';
import { useGather } from 'err-per-field/macro';
import { useState } from 'react';

const NAMES = ['Ada'];
const useNames = (count) => ({ data: useState(NAMES)[0], count });

function join(names) {
  Object.assign(globalThis, { joins: (globalThis.joins ?? 0) + 1 });
  return names.join();
}

export default function Counter() {
  const [count, setCount] = useState(0);
  const { value } = useGather('queryData', { names: useNames(count) });
  return <button onClick={() => setCount(count + 1)}>{join(value.names)} {count}</button>;
}
`;

module.exports = {
  COUNTER,
  derive,
  BUILDS,
  NO_DERIVE,
  WARNING,
  FOO,
  SUMMARY,
  GATHER,
  GATHERED,
  BAD_FOO,
  BAD_FOO_REASON,
};
