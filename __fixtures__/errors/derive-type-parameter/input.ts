import { errPerField, type ErrPerField } from 'err-per-field/macro';

interface Foo extends ErrPerField<{ a: 'zod' }> { a: 1 }
const make = <Foo>() => errPerField<Foo>();
