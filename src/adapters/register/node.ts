import { existsSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { MACRO_MODULE } from '../../pipeline/names.js';
import { expandInPlace } from './expand.js';
import { expandLoaded, type Context, type Loaded } from './hooks.js';

// The little that we use of Node's API, and that the types of Node 20 lack.
interface Api {
  registerHooks?(hooks: { load: Load }): void;
  prototype: { _compile(this: unknown, code: string, path: string, ...rest: unknown[]): unknown };
}
type Load = (
  url: string,
  context: Context,
  next: (url: string, context: Context) => Loaded,
) => Loaded;

/**
 * Before these versions, `registerHooks` crashes beside another loader, and takes `require.cache`
 * from CommonJS. tsx draws the same line, and our hook must be of its kind to run before it.
 */
const FIRST_RIGHT = ['22.22.3', '24.11.1', '25.1.0'];

const ASYNC_HOOKS = pathToFileURL(require.resolve('./hooks.js'));

export function registerWithNode(): void {
  const api = Module as unknown as Api;
  if (api.registerHooks && hasRightHooks(process.versions.node)) {
    api.registerHooks({
      load: (url, context, next) => expandLoaded(url, context, next(url, context)),
    });
    return precedeAsyncHooks();
  }
  Module.register(ASYNC_HOOKS);
  // That hook does not see `require`, which a Node with `registerHooks` may use for TypeScript.
  if (api.registerHooks) expandRequired(api.prototype);
}

/** A loader that calls `register`, as an older tsx does, gets each file before a synchronous hook. */
function precedeAsyncHooks(): void {
  const { register } = Module;
  let isFirst = true;
  Module.register = (...args: unknown[]) => {
    if (isFirst) register(ASYNC_HOOKS);
    isFirst = false;
    Reflect.apply(register, Module, args);
  };
  Module.syncBuiltinESMExports();
}

function hasRightHooks(version: string): boolean {
  const major = parseInt(version);
  const first = FIRST_RIGHT.find((each) => parseInt(each) === major);
  return first ? version.localeCompare(first, 'en', { numeric: true }) >= 0 : major > 25;
}

function expandRequired(prototype: Api['prototype']): void {
  const { _compile: compile } = prototype;
  Object.assign(prototype, {
    _compile(this: unknown, code: string, path: string, ...rest: unknown[]) {
      // What another loader has compiled has lost its types, and is left to the runtime.
      const isAsWritten =
        code.includes(MACRO_MODULE) && existsSync(path) && code === readFileSync(path, 'utf8');
      return compile.call(this, (isAsWritten && expandInPlace(code, path)) || code, path, ...rest);
    },
  });
}
