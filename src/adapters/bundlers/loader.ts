import { TYPES_MODULE } from '../../pipeline/public-names.js';
import { expandModule, isMacroError } from '../text/on-demand.js';

// The part of `Buffer` that we use, so that our declarations do not need Node's types.
interface Bytes {
  includes(text: string): boolean;
  toString(): string;
}

interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  sourceMap?: boolean;
  loaders?: { path: string }[];
  _module?: { type?: string };
  callback(error: Error | null, code?: string | Bytes, map?: unknown, meta?: unknown): void;
}

const ASSET_LOADER = /[\\/](?:raw|file|url)-loader[\\/]/;

/** Expands `errPerField` in Turbopack, or in any other host of webpack loaders. */
function errPerFieldLoader(
  this: LoaderContext,
  input: string | Bytes,
  map?: unknown,
  meta?: unknown,
): void {
  let output;
  if (input.includes(TYPES_MODULE) && !isAsset(this)) {
    // No line moves, since an earlier loader may have a map, and a later one may drop ours.
    const positions = map || this.sourceMap === false ? 'lines' : 'both';
    const id = this.resourcePath + (this.resourceQuery ?? '');
    try {
      output = expandModule(input.toString(), id, positions);
    } catch (error) {
      if (!isMacroError(error)) throw error;
      return this.callback(Object.assign(error, { hideStack: true, stack: error.message }));
    }
  }
  if (output) this.callback(null, output.code, output.map ?? map);
  else this.callback(null, input, map, meta);
}

function isAsset({ _module: module, loaders = [] }: LoaderContext): boolean {
  return module?.type?.startsWith('asset') || loaders.some(({ path }) => ASSET_LOADER.test(path));
}

// With `raw`, the host hands over bytes. Decoding them would corrupt a video whose name ends in `.ts`.
Object.assign(errPerFieldLoader, { raw: true });

export = errPerFieldLoader;
