import type { ErrPerField } from 'err-per-field/macro';

type Theirs = { bar1: number; bar2: number };
type First<T, Rest = T> = Rest & ErrPerField<{ bar2: 'maybeNone' }>;
type Foo = First<Theirs> & ({ bar3: number; bar4: number } & ErrPerField<{ bar3: 'maybeError' }>);

export const toFoo = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { bar1: wrapper.bar1, bar2, bar3: bar3.value, bar4: wrapper.bar4 } };
};
