import { errPerField, type ErrPerField } from 'err-per-field/macro';

type Theirs = { bar1: number; bar2: number };
type First<T, Rest = T> = Rest & ErrPerField<{ bar2: 'maybeNone' }>;
type Foo = First<Theirs> & ({ bar3: number; bar4: number } & ErrPerField<{ bar3: 'maybeError' }>);

export const toFoo = errPerField<Foo>();
