import { errPerField } from 'err-per-field/macro';

interface Foo {
  bar1: number;
  bar2: number;
  bar3: number;
  bar4: number;
}

export const toFoo = errPerField<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
