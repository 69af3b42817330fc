import { tryCatch, type FunctionCode } from './layout.js';

/** The function that gets `run`, which stays where the user wrote it. */
export const ATTEMPT: FunctionCode = {
  parameters: ['run'],
  body: [tryCatch('return { ok: true, value: run() };', ['return { ok: false, error };'])],
};
