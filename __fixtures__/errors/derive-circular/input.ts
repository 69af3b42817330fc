import { errPerField } from 'err-per-field/macro';

interface A extends B {}
interface B extends A {}
errPerField<A>();
