// The state table: what each kind of query makes of each state of its library's real hook.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');

const LIBRARIES = {
  'TanStack Query': 'query',
  'Vue Query': 'vueQuery',
  SWR: 'swr',
  'RTK Query': 'rtkQuery',
  Apollo: 'apollo',
  urql: 'urql',
};

const ERRORS = [{ message: 'down' }];
const forTanStack = (state) => ({ 'TanStack Query': state, 'Vue Query': state });

/**
 * A step answers the last request, acts on the hook or changes its inputs. `all` is the state
 * in every library but those that are named. Without it, only those are tried.
 */
const STATES = {
  'the first load': { all: 'loading' },
  'a success': { steps: ['succeed'], all: 'good' },
  'a failure': { steps: ['fail'], all: 'failed' },
  'a refetch': { steps: ['succeed', 'refetch'], all: 'good', urql: 'loading' },
  'five refetches with equal data': {
    steps: ['succeed', ...Array(5).fill(['refetch', 'succeed']).flat()],
    all: 'good',
  },
  'five refetches of a query that was skipped at first': {
    start: { skip: true },
    steps: [{ skip: false }, 'succeed', ...Array(5).fill(['refetch', 'succeed']).flat()],
    all: 'good',
  },
  'a failed refetch': { steps: ['succeed', 'refetch', 'fail'], all: 'failed' },
  'a retry': { steps: ['fail', 'refetch'], all: 'loading', SWR: 'failed' },
  'a retry that succeeds': { steps: ['fail', 'refetch', 'succeed'], all: 'good' },
  'new arguments': { steps: ['succeed', { id: 2 }], all: 'loading' },
  'new arguments after a failure': { steps: ['fail', { id: 2 }], all: 'loading' },
  'new arguments that succeed': { steps: ['succeed', { id: 2 }, 'succeed'], all: 'good' },
  'new arguments that fail': { steps: ['succeed', { id: 2 }, 'fail'], all: 'failed' },
  skipped: { start: { skip: true }, all: 'idle' },
  'no longer skipped': { start: { skip: true }, steps: [{ skip: false }], all: 'loading' },
  'skipped after a success': {
    steps: ['succeed', { skip: true }],
    all: 'idle',
    ...forTanStack('good'),
    Apollo: 'good',
    urql: 'good',
  },
  'skipped, with new arguments': {
    steps: ['succeed', { skip: true, id: 2 }],
    all: 'idle',
    urql: 'good',
    keepsOldData: ['urql'],
  },
  offline: { start: { offline: true }, ...forTanStack('loading') },
  cancelled: { steps: ['cancel'], ...forTanStack('idle') },
  'placeholder data': {
    start: { options: { placeholderData: { name: 'user 1' } } },
    ...forTanStack('good'),
  },
  'old data that was asked for': {
    start: { options: { keepPreviousData: true } },
    steps: ['succeed', { id: 2 }],
    SWR: 'good',
    keepsOldData: ['SWR'],
  },
  'an answer of null': { steps: [{ answer: { data: null } }], Apollo: 'idle', urql: 'idle' },
  'an ignored error with no data': {
    start: { options: { errorPolicy: 'ignore' } },
    steps: [{ answer: { data: null, errors: ERRORS } }],
    Apollo: 'idle',
  },
  'data beside an error': {
    start: { options: { errorPolicy: 'all' } },
    steps: [{ answer: { data: { name: 'user 1' }, errors: ERRORS } }],
    Apollo: 'failed',
    urql: 'failed',
  },
  'partial data from the cache': {
    steps: ['succeed', { options: { asksMore: true, returnPartialData: true } }],
    Apollo: 'loading',
  },
};

const SCENARIOS = Object.entries(STATES).flatMap(([name, row]) =>
  Object.entries(LIBRARIES)
    .map(([library, kind]) => ({ name, library, kind, start: {}, steps: [], ...row }))
    .map((scenario) => ({ ...scenario, state: row[scenario.library] ?? row.all }))
    .filter(({ state }) => state),
);

/** A module that gives, for each kind, what every form makes of one field. */
const FORMS = `import { errPerField, gather } from 'err-per-field/macro';
const failure = { ok: false, error: 'down' };
const brief = ({ ok, pending, field, error }) => ({ ok, pending, field, waits: error === 'pending' });
${Object.values(LIBRARIES)
  .map(
    (kind) => `export const ${kind} = (a, made = { a }) => ({
      value: gather('${kind}', { a }).value.a,
      converts: errPerField({ a: '${kind}' })(made).ok,
      partitionWaits: errPerField.partition({ a: '${kind}' })(made).errors.a === 'pending',
      alone: [gather('${kind}', { a }), gather('${kind}', made), gather({ a: '${kind}' }, made)].map(brief),
      withFallback: [gather('${kind}', { a }, { a: 0 }), gather('${kind}', made, { a: 0 })].map(brief),
      beforeFailure: brief(gather({ a: '${kind}', failure: 'maybeError' }, { a, failure })),
    });`,
  )
  .join('\n')}`;

/** The same module by hand: each reads what a component needs to tell the four states apart. */
const TWINS = `
export const query = (a) => void (a.isPending ? a.isLoading : a.isError ? a.error : a.data);
export const vueQuery = (a) => void (a.isPending.value ? a.isLoading.value : a.error.value ?? a.data.value);
export const swr = (a) => void (a.error ?? a.data ?? a.isLoading);
export const rtkQuery = (a) => void (a.error ?? a.currentData ?? a.isFetching);
export const apollo = (a) => void (a.error ?? a.data ?? a.loading);
export const urql = (a) => void (a.fetching || (a.error ?? a.data));`;

function expectedOf(state) {
  const ok = state === 'good';
  const isLoading = state === 'loading';
  const waits = isLoading || state === 'idle';
  const alone = { ok, pending: waits, waits, ...(!ok && { field: 'a' }) };
  const withFallback = { ok: true, pending: isLoading, waits: false };
  return {
    converts: ok,
    partitionWaits: waits,
    alone: [alone, alone, alone],
    withFallback: [withFallback, withFallback],
    beforeFailure: {
      ok: false,
      pending: isLoading,
      field: state === 'failed' ? 'a' : 'failure',
      waits: false,
    },
  };
}

const WAYS = {
  expanded: { forms: FORMS, flags: ['--import', 'err-per-field/register'] },
  'at run time': { forms: FORMS, flags: [] },
  'by hand': { forms: TWINS, flags: [] },
};

/** Gives the renders of each scenario. */
async function play(root, { forms, flags }) {
  const cwd = fs.mkdtempSync(path.join(root, 'states '));
  for (const file of ['hooks.mjs', 'drive-queries.mjs']) {
    fs.copyFileSync(path.join(__dirname, file), path.join(cwd, file));
  }
  fs.writeFileSync(path.join(cwd, 'forms.mjs'), forms);
  fs.writeFileSync(path.join(cwd, 'scenarios.json'), JSON.stringify(SCENARIOS));
  await promisify(execFile)(process.execPath, [...flags, 'drive-queries.mjs'], { cwd });
  return JSON.parse(fs.readFileSync(path.join(cwd, 'renders.json'), 'utf8'));
}

/** `root` gives a folder whose `node_modules` has this package and the libraries. */
function stateTable(root) {
  const played = {};
  beforeAll(() =>
    Promise.all(
      Object.keys(WAYS).map(async (way) => (played[way] = await play(root(), WAYS[way]))),
    ),
  );

  describe.each(['expanded', 'at run time'])('%s', (way) => {
    test.each(SCENARIOS)('$library, $name: $state', (scenario) => {
      const renders = played[way][SCENARIOS.indexOf(scenario)];
      expect(renders.at(-1)).toMatchObject(expectedOf(scenario.state));
      const byHand = played['by hand'][SCENARIOS.indexOf(scenario)];
      expect(renders.length).toBeLessThanOrEqual(byHand.length);

      const good = renders.filter(({ converts }) => converts);
      const stale = good.filter(({ id, value }) => value.name !== `user ${id}`);
      expect(stale.length > 0).toBe(scenario.keepsOldData?.includes(scenario.library) ?? false);
    });
  });
}

module.exports = { LIBRARIES, stateTable };
