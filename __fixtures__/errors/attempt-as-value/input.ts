import { attempt } from 'err-per-field/macro';

tasks.map(attempt);
