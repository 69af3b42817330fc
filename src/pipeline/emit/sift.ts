import { all, not } from '../condition.js';
import { KINDS } from '../kinds.js';
import type { SiftPlan } from '../plan.js';
import { rowFor } from './fields.js';
import { entry } from './keys.js';
import { block, branches, guard, objectLiteral, type FunctionCode } from './layout.js';
import type { Names } from './names.js';

/** The function that gets the items, `run` and the options, which stay where the user wrote them. */
export function siftFunction(plan: SiftPlan, names: Names): FunctionCode {
  const { items, run, options } = names.own('items', 'run', 'options');
  const { values, failures, pending } = names.own('values', 'failures', 'pending');
  const isAsync = plan.form === 'siftAsync';
  const isQuery = 'failed' in KINDS[plan.kind];
  // Items end in any order, so each is put at its index, and `filter` drops the holes.
  const dense = isAsync ? '.filter(() => true)' : '';

  return {
    parameters: [items, ...(plan.hasRun ? [run] : []), ...(plan.hasOptions ? [options] : [])],
    body: [
      ...(plan.hasOptions ? readLimit(names) : []),
      ...copyItems(isAsync, names),
      `const ${values} = [], ${failures} = [];`,
      ...(plan.hasRun === 'maybe' ? [orItself(names)] : []),
      ...(isQuery ? [`let ${pending} = false;`] : []),
      ...(isAsync ? together(plan, names) : inTurn(plan, names)),
      `return ${objectLiteral([
        entry('values', values + dense),
        entry('failures', failures + dense),
        ...(isQuery ? [entry('pending', pending)] : []),
      ])};`,
    ],
  };
}

/**
 * Not a spread, which Babel's loose mode takes for an array's.
 * The loop is the shorter. `Array.from` is the faster, which shows only where nothing is awaited.
 */
function copyItems(isAsync: boolean, names: Names): string[] {
  const { items, list, item } = names.own('items', 'list', 'item');
  if (isAsync)
    return [`const ${list} = [];`, `for (const ${item} of ${items}) ${list}.push(${item});`];
  const refuse = `throw new ${names.global('TypeError')}("items is not iterable");`;
  return [
    guard(`!${items}?.[${names.global('Symbol')}.iterator]`, refuse),
    `const ${list} = ${names.global('Array')}.from(${items});`,
  ];
}

function orItself(names: Names): string {
  const { start, run, item } = names.own('start', 'run', 'item');
  return `const ${start} = ${run} ?? ((${item}) => ${item});`;
}

function readLimit(names: Names): string[] {
  const { options, concurrency } = names.own('options', 'concurrency');
  const infinity = names.global('Infinity');
  const isCount = `${names.global('Number')}.isInteger(${concurrency}) && ${concurrency} > 0`;
  const message = `"concurrency must be a positive integer: " + ${names.global('String')}(${concurrency})`;
  return [
    // Under Babel 8, React Compiler skips a component that has a default in a pattern.
    `const ${concurrency} = ${options}?.concurrency;`,
    guard(
      all(`${concurrency} !== void 0`, `${concurrency} !== ${infinity}`, `!(${isCount})`),
      `throw new ${names.global('RangeError')}(${message});`,
    ),
  ];
}

function inTurn(plan: SiftPlan, names: Names): string[] {
  const { list, item, index } = names.own('list', 'item', 'index');
  const steps = [`const ${item} = ${list}[${index}];`, ...visit(plan, names)];
  return [`for (let ${index} = 0; ${index} < ${list}.length; ${index}++) ${block(steps)}`];
}

/** Where an item may have to wait or must not start, each worker takes the next index. */
function together(plan: SiftPlan, names: Names): string[] {
  const { list, item, index } = names.own('list', 'item', 'index');
  const awaitAll = (promises: string): string =>
    `await ${names.global('Promise')}.all(${promises});`;
  if (!plan.hasRun || (plan.kind === 'settled' && !plan.hasOptions)) {
    return [awaitAll(`${list}.map(async (${item}, ${index}) => ${block(visit(plan, names))})`)];
  }

  const { next, run, concurrency } = names.own('next', 'run', 'concurrency');
  const loop = `while (${next} < ${list}.length) ${block([
    `const ${index} = ${next}, ${item} = ${list}[${index}];`,
    // React Compiler skips a component that has `++` here.
    `${next} += 1;`,
    ...visit(plan, names, `${next} = ${list}.length;`),
  ])}`;
  // Promises that have started must all be awaited at once, or a rejection would go unhandled.
  const limit = plan.hasRun === true ? concurrency : `${run} ? ${concurrency} : void 0`;
  const workers = plan.hasOptions ? `${list}.slice(0, ${limit})` : list;
  return [`let ${next} = 0;`, awaitAll(`${workers}.map(async () => ${block([loop])})`)];
}

/** Gets the field of `item`, and puts it among the values or the failures. `stop` runs if that throws. */
function visit({ form, kind, hasRun }: SiftPlan, names: Names, stop?: string): string[] {
  const {
    item,
    index,
    error: caught,
    ...own
  } = names.own('item', 'index', 'error', 'field', 'run', 'start');
  const { values, failures, pending } = names.own('values', 'failures', 'pending');
  const isAsync = form === 'siftAsync';
  const put = (list: string, value: string): string =>
    isAsync ? `${list}[${index}] = ${value};` : `${list}.push(${value});`;
  const fail = (error: string): string =>
    put(
      failures,
      objectLiteral([entry('item', item), entry('index', index), entry('error', error)]),
    );

  const started = hasRun ? `${hasRun === true ? own.run : own.start}(${item}, ${index})` : item;
  const source = isAsync ? `await ${started}` : started;
  if (isAsync && kind === 'settled') return [tryCatch(put(values, source), caught, [fail(caught)])];

  const field = source === item ? item : own.field;
  const { good, value, error, failed, idle } = rowFor(kind, field, names);
  const sort = branches([
    [good, put(values, value)],
    [failed, fail(error)],
    ...(failed ? [[idle && not(idle), `${pending} = true;`] as const] : []),
  ]);
  if (!stop) return [...(field === item ? [] : [`const ${field} = ${source};`]), sort];
  // React Compiler takes no test inside `try`.
  return [
    `let ${field};`,
    tryCatch(`${field} = ${source};`, caught, [stop, `throw ${caught};`]),
    sort,
  ];
}

function tryCatch(step: string, error: string, handler: string[]): string {
  return `try ${block([step])} catch (${error}) ${block(handler)}`;
}
