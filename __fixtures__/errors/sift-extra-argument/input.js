import { sift } from 'err-per-field/macro';

sift('zod', lines, parse, { concurrency: 5 });
