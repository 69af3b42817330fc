import { errPerField } from 'err-per-field/macro';

errPerField<Foo>({ a: 'maybeNone' });
