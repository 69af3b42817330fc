import { expandModule, isMacroError } from '../text/on-demand.js';

interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  sourceMap?: boolean;
  callback(error: Error | null, code?: string, map?: unknown, meta?: unknown): void;
}

/** Expands `errPerField` in Turbopack, or in any other host of webpack loaders. */
function errPerField(this: LoaderContext, code: string, map?: unknown, meta?: unknown): void {
  let output;
  try {
    // An earlier loader's map stays right as long as no line moves.
    const positions = map ? 'lines' : this.sourceMap === false ? 'none' : 'map';
    output = expandModule(code, this.resourcePath + (this.resourceQuery ?? ''), positions);
  } catch (error) {
    if (!isMacroError(error)) throw error;
    return this.callback(Object.assign(error, { hideStack: true, stack: error.message }));
  }
  if (output) this.callback(null, output.code, output.map ?? map);
  else this.callback(null, code, map, meta);
}

export = errPerField;
