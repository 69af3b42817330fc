import { errPerField } from 'err-per-field/macro';

interface Foo { a: number }
errPerField<Foo>();
