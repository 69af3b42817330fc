import { errPerFeild } from 'err-per-field/macro';
