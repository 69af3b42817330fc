import type { ErrPerField as Marks, MaybeError } from 'err-per-field';

type Failing = MaybeError<Error>;
interface FooMarks {
  bar2: 'maybeNone';
  bar3: Failing;
}
interface Base extends Marks<FooMarks> {
  bar1?: number;
}
interface Foo extends Base {
  bar1: number;
  readonly bar2: number;
}

export const toFoo = (wrapper) => {
  const bar2 = wrapper.bar2;
  const bar3 = wrapper.bar3;
  if (bar2 == null || bar3?.ok !== true) return { ok: false, error: wrapper };
  return { ok: true, value: { bar1: wrapper.bar1, bar2, bar3: bar3.value, bar4: wrapper.bar4 } };
};

interface Foo {
  bar3: number;
  get bar4(): number;
}
