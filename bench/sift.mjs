// Lists of which a tenth fail. Every contender gives the values, and each failure with its item.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { PromisePool } from '@supercharge/promise-pool';
import { Effect } from 'effect';
import { siftAsync } from 'err-per-field/runtime';
import pMap from 'p-map';
import pSettle from 'p-settle';
import { compare, interleave, milliseconds, report, target, tenfold } from './measure.mjs';
import { expanded } from './records.mjs';

const LIMIT = { concurrency: 8 };
const error = new Error('down');
const fails = (id) => id % 10 === 3;
const idsOf = (length, first = 0) => Array.from({ length }, (_, index) => first + index);

/** Ends after up to two more turns of the microtask queue, so that items end out of order. */
async function load(id) {
  for (let turn = id % 3; turn > 0; turn--) await undefined;
  if (fails(id)) throw error;
  return id;
}
const parse = (id) => (fails(id) ? { success: false, error } : { success: true, data: id });

const expectedOf = (ids) => ({
  values: ids.filter((id) => !fails(id)),
  failures: ids.flatMap((item, index) => (fails(item) ? { item, index, error } : [])),
});

function fromSettled(ids, results) {
  const values = [];
  const failures = [];
  for (let index = 0; index < results.length; index++) {
    const result = results[index];
    if (result.status === 'fulfilled') values.push(result.value);
    else failures.push({ item: ids[index], index, error: result.reason });
  }
  return { values, failures };
}

const ours = (call) => {
  const subject = expanded(`(ids, load, parse, limit) => errPerField.${call}`);
  return (ids) => subject(ids, load, parse, LIMIT);
};
const sift = ours("sift('zod', ids, parse)");
const unlimited = ours("siftAsync('settled', ids, load)");
const limited = ours("siftAsync('settled', ids, load, limit)");

const atRunTime = (ids) => siftAsync('settled', ids, load);
const native = async (ids) => fromSettled(ids, await Promise.allSettled(ids.map(load)));

function siftByHand(ids) {
  const values = [];
  const failures = [];
  for (let index = 0; index < ids.length; index++) {
    const result = parse(ids[index]);
    if (result.success) values.push(result.data);
    else failures.push({ item: ids[index], index, error: result.error });
  }
  return { values, failures };
}

const PEERS = {
  async 'p-map'(ids) {
    const settle = (id) =>
      load(id).then(
        (value) => ({ status: 'fulfilled', value }),
        (reason) => ({ status: 'rejected', reason }),
      );
    return fromSettled(ids, await pMap(ids, settle, LIMIT));
  },
  'p-settle': async (ids) => fromSettled(ids, await pSettle(ids, { mapper: load, ...LIMIT })),
  async 'Effect.partition'(ids) {
    const attempt = (item, index) =>
      Effect.tryPromise({
        try: () => load(item),
        catch: (reason) => ({ item, index, error: reason }),
      });
    const [values, failures] = await Effect.runPromise(Effect.partition(ids, attempt, LIMIT));
    return { values, failures };
  },
  // Its own lists are in the order of arrival, so each result is put at its index.
  async 'promise-pool'(ids) {
    const results = [];
    await PromisePool.withConcurrency(LIMIT.concurrency)
      .for(ids)
      .process((id, index) =>
        load(id).then(
          (value) => void (results[index] = { status: 'fulfilled', value }),
          (reason) => void (results[index] = { status: 'rejected', reason }),
        ),
      );
    return fromSettled(ids, results);
  },
};

const WITH_NO_LIMIT = { native, unlimited, atRunTime };

// A process has one peak of memory, so this file runs itself for each contender.
if (process.argv[2]) {
  await WITH_NO_LIMIT[process.argv[2]](idsOf(1_000_000));
  console.log(Math.round(process.resourceUsage().maxRSS / 1024));
  process.exit();
}
const peakOf = (name) => () =>
  Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name]));

for (const length of [10, 1000]) {
  const inputs = idsOf(16).map((first) => idsOf(length, first));
  const measure = (subjects, isAsync) =>
    compare(subjects, inputs, expectedOf(inputs[1]), { isAsync, count: 10_000 / length });
  console.log(`${length} items`);

  const sync = await measure({ hand: siftByHand, sift }, false);
  target(`sift / a loop by hand (${sync.hand.toFixed(0)} ns)`, sync.sift / sync.hand, {
    atMost: 1.2,
  });

  const all = await measure({ hand: native, unlimited, atRunTime }, true);
  const label = `siftAsync / allSettled and a loop (${(all.hand / 1000).toFixed(1)} µs)`;
  target(label, all.unlimited / all.hand, { atMost: 0.8 });

  report('the same for the runtime', all.atRunTime / all.hand);

  const ns = await measure({ limited, ...PEERS }, true);
  for (const peer of Object.keys(PEERS)) {
    const above = peer === 'p-map' ? 2 : 1;
    target(`a limit of 8: ${peer} / siftAsync`, ns[peer] / ns.limited, { above });
  }
}

{
  const ids = idsOf(50_000);
  const subjects = {
    native,
    undefined: ours("siftAsync('settled', ids, load, { concurrency: undefined })"),
    Infinity: ours("siftAsync('settled', ids, load, { concurrency: Infinity })"),
  };
  const timed = Object.entries(subjects).map(([name, subject]) => [
    name,
    () => (globalThis.gc(), milliseconds(() => subject(ids))),
  ]);
  const ms = await interleave(Object.fromEntries(timed), 21);
  console.log('50000 items');
  for (const limit of ['undefined', 'Infinity']) {
    target(`a limit of ${limit} / allSettled and a loop`, ms[limit] / ms.native, { atMost: 1 });
  }
}

const eachOf = (contenderFor) =>
  Object.fromEntries(Object.keys(WITH_NO_LIMIT).map((name) => [name, contenderFor(name)]));

for (const [length, rounds] of [
  [100_000, 21],
  [1_000_000, 5],
]) {
  const ids = idsOf(length);
  for (const subject of Object.values(WITH_NO_LIMIT))
    assert.deepEqual(await subject(ids), expectedOf(ids));
  const timed = (name) => () => {
    globalThis.gc();
    return milliseconds(() => WITH_NO_LIMIT[name](ids));
  };
  const ms = await interleave(eachOf(timed), rounds, 1);
  console.log(`${length} items`);
  target(
    `siftAsync / allSettled and a loop (${ms.native.toFixed(0)} ms)`,
    ms.unlimited / ms.native,
    { atMost: 0.8 },
  );
  report('the same for the runtime', ms.atRunTime / ms.native);
}

const peak = await interleave(eachOf(peakOf), 3, 0);
target(`peak memory, siftAsync / allSettled (${peak.native} MB)`, peak.unlimited / peak.native, {
  atMost: 1,
});
report('the same for the runtime', peak.atRunTime / peak.native);

const onList = (subject) => (length) => {
  const ids = idsOf(length);
  return async () => assert.equal((await subject(ids)).failures.length, length / 10);
};
await tenfold('sift on a list of', 100_000, onList(sift));
await tenfold('siftAsync with a limit, on a list of', 100_000, onList(limited), { rounds: 7 });
await tenfold('siftAsync with no limit, on a list of', 100_000, onList(unlimited), { rounds: 3 });
await tenfold('For comparison, allSettled on a list of', 100_000, onList(native), {
  show: report,
  rounds: 3,
});
