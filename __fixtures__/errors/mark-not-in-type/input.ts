import { errPerField, type ErrPerField } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ cuont: 'maybeNone' }> { count: number }
errPerField<Foo>();
