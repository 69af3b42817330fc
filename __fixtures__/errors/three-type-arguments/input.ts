import { errPerField } from 'err-per-field/macro';

errPerField<Foo, typeof spec, Error>({ a: 'maybeNone' });
