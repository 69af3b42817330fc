import { errPerField, type ErrPerField } from 'err-per-field/macro';

const spec = { bar2: 'maybeNone', bar3: 'maybeError' } as const;

interface Foo extends ErrPerField<typeof spec> {
  bar1: number;
  bar2: number;
  bar3: number;
  bar4: number;
}

export const toFoo = errPerField<Foo>();
