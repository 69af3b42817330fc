import { errPerField } from 'err-per-field/macro';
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

export const toFoo = errPerField<Foo>();

interface Foo {
  bar3: number;
  get bar4(): number;
}
