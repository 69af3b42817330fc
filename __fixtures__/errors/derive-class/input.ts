import { errPerField, type ErrPerField } from 'err-per-field/macro';

class Foo { b = 1 }
interface Foo extends ErrPerField<{ a: 'zod' }> { a: 1 }
errPerField<Foo>();
