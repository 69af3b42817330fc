import { errPerField } from 'err-per-field/macro';

errPerField<Foo, Error>({ a: 'maybeNone' });
