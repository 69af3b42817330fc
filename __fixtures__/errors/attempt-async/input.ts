import { attempt } from 'err-per-field/macro';

attempt(async () => fetch('/user'));
