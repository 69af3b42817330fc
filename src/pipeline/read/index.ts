import type { Call } from '../find/calls.js';
import type { Plan } from '../plan.js';
import type { Scope } from '../syntax/scope.js';
import { readAttempt } from './attempt.js';
import { readConverter } from './converter.js';
import { literalOf, readGather } from './gather.js';
import { mayBeMoved } from './hook.js';
import { MarkReader } from './marks.js';
import { ShapeReader } from './shape-reader.js';
import { readSift } from './sift.js';
import { SpecReader } from './spec.js';

/** Reads the calls of one file into plans. The calls share what was read for earlier ones. */
export function createReader(scope: Scope, filename: string): (call: Call) => Plan {
  const specs = new SpecReader(scope);
  const shapes = new ShapeReader(scope);
  const readers = { specs, shapes, marks: new MarkReader(scope, shapes, specs) };

  return ({ node, form }) => {
    switch (form) {
      case 'convert':
      case 'partition':
      case 'async': {
        const user = scope.tree.parent(node);
        const [wrapper] =
          user.type === 'CallExpression' && user.callee === node ? user.arguments : [];
        const hasLiteral = wrapper !== undefined && literalOf(wrapper) === 'object';
        return { form, hasLiteral, ...readConverter(node, form, readers) };
      }
      case 'gather':
      case 'gatherAsync':
        return readGather(node, form, specs, scope);
      case 'useGather': {
        const plan = readGather(node, form, specs, scope);
        return mayBeMoved(scope.tree, node, filename) ? { ...plan, form: 'gather' } : plan;
      }
      case 'sift':
      case 'siftAsync':
        return readSift(node, form, specs, scope);
      case 'attempt':
        return readAttempt(node, scope);
    }
  };
}
