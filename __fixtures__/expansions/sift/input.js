import { sift, siftAsync } from 'err-per-field/macro';

export const parseRows = (lines, Row) => sift('zod', lines, (line) => Row.safeParse(line));

export const loadedUsers = (queries) => sift('query', queries);

export const settleAll = (promises) => siftAsync('settled', promises);

export const loadUsers = (ids, getUser) => siftAsync('settled', ids, getUser, { concurrency: 5 });

export const saveAll = (rows, save) => siftAsync('maybeError', rows, (row) => save(row));
