/** Uses every call form and companion, and has a throw on line 14, below the expansions. */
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

/** An unknown kind at line 6, column 40. */
const BAD_FOO = FOO.replace("bar2: 'maybeNone',", "bar2: 'maybeNon',");
const BAD_FOO_REASON = "Unknown kind 'maybeNon' for field bar2. Did you mean 'maybeNone'?";

module.exports = { FOO, SUMMARY, BAD_FOO, BAD_FOO_REASON };
