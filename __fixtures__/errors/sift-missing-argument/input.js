import { siftAsync } from 'err-per-field/macro';

siftAsync('settled');
