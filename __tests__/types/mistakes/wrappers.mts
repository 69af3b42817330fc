// Each line below the declarations is a type error, and a snapshot holds the messages.
import { attempt, errPerField, type Wrapper } from 'err-per-field/macro';

type Foo = { bar2: number; bar3: number };
declare const count: Promise<number>, later: Promise<Foo>;
const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });

export const make = (): Wrapper<Foo> => ({ bar2: null, bar3: { ok: true, value: 3 } });
toFoo({ bar2: 'two', bar3: { ok: true, value: 3 } });
toFoo({ bar2: count, bar3: { ok: true, value: 3 } });
toFoo(later);
attempt(() => count);
