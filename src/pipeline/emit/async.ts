import type { ConverterPlan, ListedField } from '../plan.js';
import { convertBody } from './convert.js';
import type { Field } from './fields.js';
import { isInherited, member, read } from './keys.js';
import { arrayLiteral } from './layout.js';
import type { Names } from './names.js';
import { copyRecord, type RecordCode } from './record.js';

type Write = (field: ListedField) => string;

/** Copies `pending` to `wrapper`, awaits the listed fields in place, and converts that. */
export function asyncBody(listed: Field[], plan: ConverterPlan, names: Names): string[] {
  const { pending, wrapper } = names.own('pending', 'wrapper');
  const { literal, additions, source } = copyToFill(pending, wrapper, listed, names, plan.declared);
  const { awaited, patternFor } = awaitFields(listed, source, names);
  return [
    `const ${wrapper} = ${literal};`,
    ...additions,
    `${patternFor(({ name }) => member(wrapper, name))} = ${awaited};`,
    ...convertBody(listed, plan, names),
  ];
}

/** A copy in which any listed field can be assigned, and how to read one from then on. */
export function copyToFill(
  from: string,
  to: string,
  listed: ListedField[],
  names: Names,
  declared?: ConverterPlan['declared'],
): RecordCode & { source: Write } {
  // An inherited name must be an own key of the copy before it is safe to assign.
  const copied = declared ? listed : listed.filter(({ name }) => isInherited(name));
  const given = new Map(copied.map(({ name }) => [name, read(from, name)]));
  return {
    ...copyRecord(from, to, declared, given, names),
    // The copy comes first, so an own getter starts one promise. A spread misses a class's getters.
    source: ({ name }) => member(to, name) + (given.has(name) ? '' : ` ?? ${member(from, name)}`),
  };
}

interface Awaiting {
  /** Gives an array, whose first item is that of the `settled` fields if there are others too. */
  awaited: string;
  /** Destructures that array. */
  patternFor(target: Write): string;
  /** Where each field is in that array, as in `[0][1]`. */
  places: Map<string, string>;
}

/** `allSettled` catches the rejections of `settled` fields, and `all` lets any other through. */
export function awaitFields(listed: ListedField[], source: Write, names: Names): Awaiting {
  const promise = names.global('Promise');
  const settled = listed.filter(({ kind }) => kind === 'settled');
  const others = listed.filter(({ kind }) => kind !== 'settled');
  const isAllSettled = others.length === 0;

  const nest = (write: Write, wrap = (list: string): string => list): string => {
    const inner = wrap(arrayLiteral(settled.map(write)));
    return isAllSettled
      ? inner
      : arrayLiteral([...(settled.length > 0 ? [inner] : []), ...others.map(write)]);
  };
  const promises = nest(source, (list) => `${promise}.allSettled(${list})`);
  return {
    awaited: isAllSettled ? `await ${promises}` : `await ${promise}.all(${promises})`,
    patternFor: nest,
    places: new Map([
      ...settled.map(
        ({ name }, index) => [name, `${isAllSettled ? '' : '[0]'}[${index}]`] as const,
      ),
      ...others.map(
        ({ name }, index) => [name, `[${settled.length > 0 ? index + 1 : index}]`] as const,
      ),
    ]),
  };
}
