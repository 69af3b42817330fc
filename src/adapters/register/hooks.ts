import { fileURLToPath } from 'node:url';
import { expandModule } from '../text/on-demand.js';

export interface Loaded {
  format?: string | null | undefined;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null | undefined;
}

const SCRIPT_URL = /^file:[^?#]*\.[cm]?[jt]sx?(?:[?#]|$)/;

/** Node's `load` hook, as `module.register` calls it in a thread of its own. */
export async function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Promise<Loaded>,
): Promise<Loaded> {
  return expandLoaded(url, await next(url, context));
}

export function expandLoaded(url: string, loaded: Loaded): Loaded {
  const { source } = loaded;
  if (!source || !SCRIPT_URL.test(url)) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const output = expandModule(code, fileURLToPath(url), 'lines');
  return output ? { ...loaded, source: output.code } : loaded;
}
