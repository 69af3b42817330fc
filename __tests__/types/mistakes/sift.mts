// Each line below the declarations is a type error, and a snapshot holds the messages.
import { sift, siftAsync, type Result } from 'err-per-field/macro';

declare const ids: number[], results: Result<string, Error>[];
declare function getName(id: number): Promise<string>;

sift('maybeError', ids, async () => results[0]!);
sift('maybeNone', ids, getName);
sift('settled', ids.map(getName));
sift('zod', results);
sift('zod', ids, (id) => id);
siftAsync('zod', ids, getName);
siftAsync('settled', Promise.resolve(ids), getName);
siftAsync('settled', { name: getName(1) });
sift('maybeEmpty', 'a,b');
siftAsync('settled', [() => getName(1)]);
siftAsync('settled', await Promise.allSettled(ids));
siftAsync('settled', (async function* () {})(), getName);
siftAsync('settled', ids.map(getName), { concurrency: 2 });
siftAsync('zod', ids, async (id) => ({ success: id > 0 }));
siftAsync('maybeError', ['/'], (url) => fetch(url));
