import { attempt } from 'err-per-field/macro';

async function load() {}
attempt(load);
