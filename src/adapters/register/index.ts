// Loading this file makes Node or Bun expand each module that it loads from then on.
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { registerWithBun, type Bun } from './bun.js';
import { expandLoaded, type Context, type Loaded } from './hooks.js';

type Load = (
  url: string,
  context: Context,
  next: (url: string, context: Context) => Loaded,
) => Loaded;

// Node 20 has no `registerHooks`.
const { registerHooks } = Module as { registerHooks?: (hooks: { load: Load }) => void };
const { Bun: bun } = globalThis as { Bun?: Bun };

if (bun) registerWithBun(bun);
else if (registerHooks)
  registerHooks({ load: (url, context, next) => expandLoaded(url, context, next(url, context)) });
else Module.register(pathToFileURL(require.resolve('./hooks.js')));
