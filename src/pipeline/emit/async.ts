import type { ConverterPlan, ListedField } from '../plan.js';
import { convertBody } from './convert.js';
import type { Field } from './fields.js';
import { declare, isInherited, member, read } from './keys.js';
import { arrayLiteral } from './layout.js';
import type { Names } from './names.js';
import { copyRecord, type RecordCode } from './record.js';

type Write = (field: ListedField) => string;

/** Copies `pending` to `wrapper`, awaits the listed fields in place, and converts that. */
export function asyncBody(listed: Field[], plan: ConverterPlan, names: Names): string[] {
  const { pending, wrapper } = names.own('pending', 'wrapper');
  const { literal, additions, source } = copyToFill(pending, wrapper, listed, plan.declared);
  const [pattern, awaited] = awaitFields(
    listed,
    source,
    ({ name }) => member(wrapper, name),
    names,
  );
  return [
    declare(wrapper, literal, plan.declared ?? []),
    ...additions,
    `${pattern} = ${awaited};`,
    ...convertBody(listed, plan, names),
  ];
}

/** A copy in which any listed field can be assigned, and how to read one from then on. */
export function copyToFill(
  from: string,
  to: string,
  listed: ListedField[],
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
export function awaitFields(
  listed: ListedField[],
  source: Write,
  target: Write,
  names: Names,
): [pattern: string, awaited: string] {
  const promise = names.global('Promise');
  const settled = listed.filter(({ kind }) => kind === 'settled');
  const others = listed.filter(({ kind }) => kind !== 'settled');
  const pattern = arrayLiteral(settled.map(target));
  const allSettled = `${promise}.allSettled(${arrayLiteral(settled.map(source))})`;
  if (others.length === 0) return [pattern, `await ${allSettled}`];

  const targets = others.map(target);
  const sources = others.map(source);
  if (settled.length > 0) {
    targets.unshift(pattern);
    sources.unshift(allSettled);
  }
  return [arrayLiteral(targets), `await ${promise}.all(${arrayLiteral(sources)})`];
}
