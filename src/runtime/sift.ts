import type { Kind } from '../types/from-spec/kinds.js';
import { isWaiting, rowOf } from './fields.js';
import type { Row } from './rows.js';

type Run = (item: unknown, index: number) => unknown;

interface Lists {
  values: unknown[];
  failures: { item: unknown; index: number; error: unknown }[];
  pending?: boolean;
}

const itself: Run = (item) => item;

export function sift(kind: Kind, items: Iterable<unknown>, run?: Run): Lists {
  const row = rowOf(kind);
  const lists = emptyLists(row);
  [...items].forEach((item, index) => put(lists, row, (run ?? itself)(item, index), item, index));
  return lists;
}

export async function siftAsync(
  kind: Kind,
  items: Iterable<unknown>,
  run?: Run,
  options?: { concurrency?: unknown },
): Promise<Lists> {
  const row = rowOf(kind);
  const limit = limitOf(options);
  const list = [...items];
  const lists = emptyLists(row);
  const promises: Promise<unknown>[] = [];
  let end = list.length;
  if (options) list.forEach(handleStarted);

  return new Promise((resolve, reject) => {
    // Each item that ends starts the next. Its `then` also marks it as handled until it is awaited.
    const startNext = (): void => {
      const index = promises.length;
      if (index >= end) return;
      let promise: Promise<unknown>;
      try {
        promise = Promise.resolve((run ?? itself)(list[index], index));
      } catch (error) {
        if (kind !== 'settled') return stop(error);
        promise = Promise.reject(error);
      }
      promises.push(promise);
      promise.then(startNext, kind === 'settled' ? startNext : stop);
    };
    const stop = (error: unknown): void => {
      end = 0;
      reject(error);
    };
    const collect = async (): Promise<Lists> => {
      for (let index = 0; index < end; index++) {
        try {
          const field = await promises[index];
          if (kind === 'settled') lists.values.push(field);
          else put(lists, row, field, list[index], index);
        } catch (error) {
          if (kind === 'settled') lists.failures.push({ item: list[index], index, error });
          else stop(error);
        }
      }
      return lists;
    };

    // With no `run`, the items have started. All need a handler at once, whatever the limit.
    list.slice(0, run ? limit : end).forEach(startNext);
    void collect().then(resolve);
  });
}

/** Marks a promise as handled until its turn, as `pipeline/emit/sift.ts` explains. */
function handleStarted(item: unknown): void {
  if ((item as Promise<unknown> | undefined)?.[Symbol.toStringTag] !== 'Promise') return;
  try {
    void Promise.prototype.then.call(item, null, () => {});
  } catch {
    // It only has the tag of a promise.
  }
}

function limitOf(options: { concurrency?: unknown } | undefined): number {
  if (typeof options !== 'object' && Number(options) > 0) {
    throw new TypeError(`Write the limit as { concurrency: ${options} }`);
  }
  const { concurrency: limit = Infinity } = (options ?? {}) as { concurrency?: number };
  if (limit === Infinity || (Number.isInteger(limit) && limit > 0)) return limit;
  const given = typeof limit === 'string' ? `the string "${limit}"` : String(limit);
  throw new RangeError(`concurrency must be a positive integer: ${given}`);
}

function emptyLists(row: Row): Lists {
  return row.failed ? { values: [], failures: [], pending: false } : { values: [], failures: [] };
}

function put(lists: Lists, row: Row, field: unknown, item: unknown, index: number): void {
  if (row.good(field)) lists.values.push(row.value(field));
  else if (!isWaiting(row, field)) lists.failures.push({ item, index, error: row.error(field) });
  else if (field != null && !row.idle?.(field)) lists.pending = true;
}
