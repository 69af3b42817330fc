import type { Call } from '../find/calls.js';
import { isDirect } from '../names.js';
import type { Plan } from '../plan.js';
import type { Scope } from '../syntax/scope.js';
import { readConverter } from './converter.js';
import { readGather } from './gather.js';
import { MarkReader } from './marks.js';
import { shadowedAt } from './names.js';
import { ShapeReader } from './shape-reader.js';
import { readSift } from './sift.js';
import { SpecReader } from './spec.js';

/** Reads the calls of one file into plans. The calls share what was read for earlier ones. */
export function createReader(scope: Scope, calls: Call[]): (call: Call) => Plan {
  const specs = new SpecReader(scope, new Set(calls.map((call) => call.node)));
  const shapes = new ShapeReader(scope);
  const readers = { specs, shapes, marks: new MarkReader(scope, shapes, specs) };

  return ({ node, form }) => {
    const shadowed = shadowedAt(scope, node);
    if (form === 'sift' || form === 'siftAsync')
      return { ...readSift(node, form, specs), shadowed };
    return isDirect(form)
      ? { ...readGather(node, form, specs), shadowed }
      : { form, ...readConverter(node, readers), shadowed };
  };
}
