import type { Kind } from '../types/kinds.js';
import { isWaiting, rowOf } from './fields.js';
import type { Row } from './rows.js';

type Run = (item: unknown, index: number) => unknown;

interface Lists {
  values: unknown[];
  failures: { item: unknown; index: number; error: unknown }[];
  pending?: boolean;
}

export function sift(kind: Kind, items: Iterable<unknown>, run?: Run): Lists {
  const row = rowOf(kind);
  const lists = emptyLists(row);
  [...items].forEach((item, index) => {
    put(lists, row, run ? run(item, index) : item, item, index);
  });
  return dense(lists);
}

export async function siftAsync(
  kind: Kind,
  items: Iterable<unknown>,
  run?: Run,
  options?: { concurrency?: number },
): Promise<Lists> {
  const row = rowOf(kind);
  const { concurrency = Infinity } = options ?? {};
  if (concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency > 0)) {
    throw new RangeError(`concurrency must be a positive integer: ${String(concurrency)}`);
  }

  const list = [...items];
  const lists = emptyLists(row);
  let next = 0;
  async function work(): Promise<void> {
    while (next < list.length) {
      const index = next++;
      const item = list[index];
      let field: unknown;
      try {
        field = await (run ? run(item, index) : item);
      } catch (error) {
        lists.failures[index] = { item, index, error };
        if (kind === 'settled') continue;
        next = list.length;
        throw error;
      }
      if (kind === 'settled') lists.values[index] = field;
      else put(lists, row, field, item, index);
    }
  }
  // Promises that have started must all be awaited at once, or a rejection would go unhandled.
  await Promise.all(list.slice(0, run ? concurrency : undefined).map(work));
  return dense(lists);
}

function emptyLists(row: Row): Lists {
  return row.failed ? { values: [], failures: [], pending: false } : { values: [], failures: [] };
}

function put(lists: Lists, row: Row, field: unknown, item: unknown, index: number): void {
  if (row.good(field)) lists.values[index] = row.value(field);
  else if (!isWaiting(row, field)) lists.failures[index] = { item, index, error: row.error(field) };
  else if (!row.idle?.(field)) lists.pending = true;
}

/** Each item was put at its index, and `filter` drops the holes. */
function dense(lists: Lists): Lists {
  const { values, failures } = lists;
  return { ...lists, values: values.filter(() => true), failures: failures.filter(() => true) };
}
