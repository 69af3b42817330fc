// Loading this file makes Node or Bun expand each module that it loads from then on.
import { registerWithBun, type Bun } from './bun.js';
import { registerWithNode } from './node.js';

const { Bun: bun } = globalThis as { Bun?: Bun };

if (bun) registerWithBun(bun);
else registerWithNode();
