import { fileURLToPath } from 'node:url';
import { SCRIPT_EXTENSION } from '../../pipeline/languages.js';
import { expandInPlace } from './expand.js';

export interface Context {
  importAttributes?: { type?: string };
}

export interface Loaded {
  format?: string | null | undefined;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null | undefined;
}

const SCRIPT_URL = new RegExp(String.raw`^file:[^?#]*\.${SCRIPT_EXTENSION}(?:[?#]|$)`);

/** Node's `load` hook, as `module.register` calls it in a thread of its own. */
export async function load(
  url: string,
  context: Context,
  next: (url: string, context: Context) => Promise<Loaded>,
): Promise<Loaded> {
  return expandLoaded(url, context, await next(url, context));
}

export function expandLoaded(url: string, context: Context, loaded: Loaded): Loaded {
  const { source } = loaded;
  if (!source || !SCRIPT_URL.test(url) || context.importAttributes?.type) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const output = expandInPlace(code, fileURLToPath(url));
  return output === undefined ? loaded : { ...loaded, source: output };
}
