import { errPerField, type ErrPerField } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ bar2: 'maybeNone', bar3: 'maybeError' }> {
  bar1: number;
  bar2: number;
  bar3: number;
  bar4: number;
}

export const bySpec = errPerField.partition<Foo>({ bar2: 'maybeNone', bar3: 'maybeError' });
export const derived = errPerField.partition<Foo>();
export const inferred = errPerField['partition']({ bar2: 'maybeNone', bar3: 'maybeError' });
