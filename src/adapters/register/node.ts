import { existsSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { mayUseMacro } from '../../pipeline/public-names.js';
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
 * The first release of each major version in which `registerHooks` is safe to use. In earlier ones
 * it crashes beside another loader, and removes `require.cache` from CommonJS modules.
 *
 * tsx switches from `register` to `registerHooks` at the same versions. We must use the same API
 * as tsx does, or it would get each file first and strip the types.
 */
const FIRST_SAFE = ['22.22.3', '24.11.1', '25.1.0'];

const ASYNC_HOOKS = pathToFileURL(require.resolve('./hooks.js'));

export function registerWithNode(): void {
  const api = Module as unknown as Api;
  if (api.registerHooks && hasSafeHooks(process.versions.node)) {
    api.registerHooks({
      load: (url, context, next) => expandLoaded(url, context, next(url, context)),
    });
    return precedeAsyncHooks();
  }
  Module.register(ASYNC_HOOKS);
  // `register` does not see `require`, through which these versions of Node can also load TypeScript.
  if (api.registerHooks) expandRequired(api.prototype);
}

/**
 * A loader that calls `register`, as an older tsx does, gets each file before a synchronous hook.
 * So when one first does that, we register an asynchronous hook of our own ahead of it.
 */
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

function hasSafeHooks(version: string): boolean {
  const major = parseInt(version);
  const first = FIRST_SAFE.find((each) => parseInt(each) === major);
  return first ? version.localeCompare(first, 'en', { numeric: true }) >= 0 : major > 25;
}

function expandRequired(prototype: Api['prototype']): void {
  const { _compile: compile } = prototype;
  Object.assign(prototype, {
    _compile(this: unknown, code: string, path: string, ...rest: unknown[]) {
      // A file that another loader has compiled has no types left, so it falls back on the runtime.
      const isAsWritten =
        mayUseMacro(code) && existsSync(path) && code === readFileSync(path, 'utf8');
      return compile.call(this, (isAsWritten && expandInPlace(code, path)) || code, path, ...rest);
    },
  });
}
