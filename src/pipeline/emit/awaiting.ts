// How the async forms await the listed fields.
import type { ListedField } from '../plan.js';
import { isInherited, member, read } from './keys.js';
import { arrayLiteral } from './layout.js';
import { copyRecord, type KnownFields, type RecordCode } from './record.js';

type Write = (field: ListedField) => string;

/** A copy in which any listed field can be assigned, and how to read one from then on. */
export function copyToFill(
  from: string,
  to: string,
  known: KnownFields,
): RecordCode & { source: Write } {
  const { listed, declared } = known;
  // An inherited name must be an own key of the copy before it is safe to assign.
  const copied = declared ? listed : listed.filter(({ name }) => isInherited(name));
  const given = new Map(copied.map(({ name }) => [name, read(from, name)]));
  return {
    ...copyRecord(from, to, known, given),
    // The copy comes first, so an own getter starts one promise. A spread misses a key that is not enumerable.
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
export function awaitFields(listed: ListedField[], source: Write): Awaiting {
  const settled = listed.filter(({ kind }) => kind === 'settled');
  const others = listed.filter(({ kind }) => kind !== 'settled');
  const isAllSettled = others.length === 0;

  const nest = (write: Write, wrap = (list: string): string => list): string => {
    const inner = wrap(arrayLiteral(settled.map(write)));
    return isAllSettled
      ? inner
      : arrayLiteral([...(settled.length > 0 ? [inner] : []), ...others.map(write)]);
  };
  const promises = nest(source, (list) => `Promise.allSettled(${list})`);
  return {
    awaited: isAllSettled ? `await ${promises}` : `await Promise.all(${promises})`,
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
