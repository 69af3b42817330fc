import { errPerField, type ErrPerField, type MaybeError } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ a: MaybeError<Error, 'nevertrow'> }> { a: 1 }
errPerField<Foo>();
