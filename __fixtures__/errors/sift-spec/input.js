import { sift } from 'err-per-field/macro';

sift({ user: 'settled' }, results);
