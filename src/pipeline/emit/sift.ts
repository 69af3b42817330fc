import { all, not } from '../condition.js';
import { KINDS } from '../kinds.js';
import type { SiftPlan } from '../plan.js';
import { entry } from './keys.js';
import {
  block,
  branches,
  forEachIndex,
  guard,
  ifElse,
  objectLiteral,
  tryCatch,
  type FunctionCode,
} from './layout.js';
import { rowFor } from './rows.js';

/** Babel's loose mode would take a spread of the items for an array's, and tsc for ES5 a `for…of`. */
const COPY_ITEMS = [
  'if (!items?.[Symbol.iterator]) throw new TypeError("items is not iterable");',
  'const list = Array.from(items);',
];

const REFUSE_BARE_LIMIT = guard(
  all('typeof options !== "object"', 'options > 0'),
  'throw new TypeError(`Write the limit as { concurrency: ${options} }`);',
);

const READ_LIMIT = [
  // Under Babel 8, React Compiler skips a component that has a default in a pattern.
  'const concurrency = options?.concurrency;',
  ifElse(
    all(
      'concurrency !== void 0',
      'concurrency !== Infinity',
      '!(Number.isInteger(concurrency) && concurrency > 0)',
    ),
    [
      'const given = typeof concurrency === "string" ? `the string "${concurrency}"` : concurrency;',
      'throw new RangeError("concurrency must be a positive integer: " + String(given));',
    ],
    [],
  ),
];

/** The function that gets the items, `run` and the options, which stay where the user wrote them. */
export function siftFunction(plan: SiftPlan): FunctionCode {
  const isQuery = 'failed' in KINDS[plan.kind];

  return {
    parameters: ['items', ...(plan.hasRun ? ['run'] : []), ...(plan.hasOptions ? ['options'] : [])],
    body: [
      ...(plan.hasOptions === 'maybe' ? [REFUSE_BARE_LIMIT] : []),
      ...(plan.hasOptions ? READ_LIMIT : []),
      ...COPY_ITEMS,
      'const values = [], failures = [];',
      ...(plan.hasRun === 'maybe' ? ['const start = run ?? ((item) => item);'] : []),
      ...(isQuery ? ['let pending = false;'] : []),
      ...stepsOf(plan),
      `return { values, failures${isQuery ? ', pending' : ''} };`,
    ],
  };
}

function stepsOf(plan: SiftPlan): string[] {
  if (plan.form === 'sift') {
    return plan.hasRun
      ? [forEachItem([`const field = ${started(plan)};`, sort(plan, 'field')])]
      : [forEachItem([sort(plan, 'item')])];
  }
  const steps = plan.kind === 'settled' ? settleAll(plan) : awaitAll(plan);
  return plan.hasOptions ? [HANDLE_STARTED, ...steps] : steps;
}

/**
 * An item may be a promise that has started, and that rejects before its turn. The engine's own
 * `then` marks it as handled. A lazy thenable starts only in its own `then`, so it stays as it is.
 */
const HANDLE_STARTED = `list.forEach((item) => ${block([
  'if (item?.[Symbol.toStringTag] !== "Promise") return;',
  'try { Promise.prototype.then.call(item, null, () => {}); } catch {}',
])});`;

/**
 * Starts the items, and awaits them in order. That is faster than an async function for each item,
 * and than `Promise.allSettled`. A handler marks each promise as handled until its turn, and with
 * a limit, starts the next item.
 */
function settleAll(plan: SiftPlan): string[] {
  const start = `promise = Promise.resolve(${started(plan)});`;
  const begin = plan.hasRun
    ? ['let promise;', tryCatch(start, ['promise = Promise.reject(error);'])]
    : [`const ${start}`];
  const collect = forEachItem([
    tryCatch('values.push(await promises[index]);', ['failures.push({ item, index, error });']),
  ]);
  if (plan.hasOptions) {
    return [
      'const promises = [];',
      `const startNext = () => ${block([
        'const index = promises.length, item = list[index];',
        'if (index === list.length) return;',
        ...begin,
        'promises.push(promise);',
        'promise.then(startNext, startNext);',
      ])};`,
      `list.slice(0, ${limitOf(plan)}).forEach(startNext);`,
      collect,
    ];
  }
  const parameters = plan.hasRun ? 'item, index' : 'item';
  return [
    'const ignore = () => {};',
    `const promises = list.map((${parameters}) => ${block([...begin, 'promise.catch(ignore);', 'return promise;'])});`,
    collect,
  ];
}

/** Under any other kind, a rejection ends the call at once, as it does in `Promise.all`. */
function awaitAll(plan: SiftPlan): string[] {
  const sortAll = forEachItem(['const field = fields[index];', sort(plan, 'field')]);
  if (!plan.hasRun) return ['const fields = await Promise.all(list);', sortAll];
  const startAll = [
    'const promises = [];',
    // After a throw, the promises that have started must still be awaited, or one could reject unhandled.
    tryCatch(`list.forEach((item, index) => promises.push(${started(plan)}));`, [
      'promises.unshift(Promise.reject(error));',
    ]),
  ];
  const fields = 'fields = await Promise.all(promises);';
  if (!plan.hasOptions) return [...startAll, `const ${fields}`, sortAll];
  const isLimited = all(...(plan.hasRun === true ? [] : ['run']), 'concurrency < list.length');
  return ['let fields;', ifElse(isLimited, withWorkers(plan), [...startAll, fields]), sortAll];
}

/** That many workers each take the next index until none is left. */
function withWorkers(plan: SiftPlan): string[] {
  const loop = `while (next < list.length) ${block([
    'const index = next, item = list[index];',
    // React Compiler skips a component that has `++` here.
    'next += 1;',
    tryCatch(`arrived[index] = await ${started(plan)};`, ['next = list.length;', 'throw error;']),
  ])}`;
  return [
    // React Compiler skips a component whose workers write to `fields` itself.
    'const arrived = [];',
    'let next = 0;',
    `await Promise.all(list.slice(0, concurrency).map(async () => ${block([loop])}));`,
    'fields = arrived;',
  ];
}

/** With no `run`, the items have started, so no limit applies. */
function limitOf({ hasRun }: SiftPlan): string {
  return hasRun === true ? 'concurrency' : 'run ? concurrency : void 0';
}

function forEachItem(steps: string[]): string {
  return forEachIndex('list', ['const item = list[index];', ...steps]);
}

/** The code that gives the field of `item`, or a promise of it. */
function started({ hasRun }: SiftPlan): string {
  if (!hasRun) return 'item';
  return hasRun === true ? 'run(item, index)' : 'start(item, index)';
}

/** Puts the field that is in `local` among the values or the failures. */
function sort(plan: SiftPlan, local: string): string {
  const { good, value, error, failed, idle = `${local} == null` } = rowFor(plan.kind, local);
  return branches([
    [good, `values.push(${value});`],
    [failed, `failures.push(${objectLiteral(['item', 'index', entry('error', error)])});`],
    ...(failed ? [[not(idle), 'pending = true;'] as const] : []),
  ]);
}
