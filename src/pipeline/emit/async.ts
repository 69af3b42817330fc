import type { ConverterPlan } from '../plan.js';
import { convertBody } from './convert.js';
import type { Field } from './fields.js';
import { restoreGlobals } from './globals.js';
import { declare, isInherited, member, read } from './keys.js';
import { arrayLiteral } from './layout.js';
import { copyRecord, type RecordCode } from './record.js';

type Write = (field: Field) => string;

/** Copies `pending` to `wrapper`, awaits the listed fields in place, and converts that. */
export function asyncBody(listed: Field[], plan: ConverterPlan): string[] {
  const { literal, additions, source } = copyToFill('pending', 'wrapper', listed, plan.declared);
  return [
    ...restoreGlobals(plan.shadowed, 'Promise'),
    declare('wrapper', literal, plan.declared ?? []),
    ...additions,
    awaitFields(listed, source, ({ name }) => member('wrapper', name)),
    ...convertBody(listed, plan),
  ];
}

/** A copy in which any listed field can be assigned, and how to read one from then on. */
export function copyToFill(
  from: string,
  to: string,
  listed: Field[],
  declared?: ConverterPlan['declared'],
): RecordCode & { source: Write } {
  // An inherited name must be an own key of the copy before it is safe to assign.
  const copied = declared ? listed : listed.filter(({ name }) => isInherited(name));
  const given = new Map(copied.map(({ name }) => [name, read(from, name)]));
  return {
    ...copyRecord(from, to, declared, given),
    // The copy comes first, so an own getter starts one promise. A spread misses a class's getters.
    source: ({ name }) => member(to, name) + (given.has(name) ? '' : ` ?? ${member(from, name)}`),
  };
}

/** `allSettled` catches the rejections of `settled` fields, and `all` lets any other through. */
export function awaitFields(listed: Field[], source: Write, target: Write): string {
  const settled = listed.filter(({ kind }) => kind === 'settled');
  const others = listed.filter(({ kind }) => kind !== 'settled');
  const pattern = arrayLiteral(settled.map(target));
  const allSettled = `Promise.allSettled(${arrayLiteral(settled.map(source))})`;
  if (others.length === 0) return `${pattern} = await ${allSettled};`;

  const targets = others.map(target);
  const sources = others.map(source);
  if (settled.length > 0) {
    targets.unshift(pattern);
    sources.unshift(allSettled);
  }
  return `${arrayLiteral(targets)} = await Promise.all(${arrayLiteral(sources)});`;
}
