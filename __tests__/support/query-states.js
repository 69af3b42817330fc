// Plays the state table on the real hooks: expanded, at run time, and by hand.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const { KINDS, SCENARIOS } = require('./state-table');

/** A module that gives, for each kind, what every form makes of one field. */
const FORMS = `import { errPerField, gather } from 'err-per-field/macro';
const failure = { ok: false, error: 'down' };
const brief = ({ ok, pending, field, error }) => ({ ok, pending, field, waits: error === 'pending' });
${KINDS.map(
  (kind) => `export const ${kind} = (a, made = { a }) => ({
      value: gather('${kind}', { a }).value.a,
      converts: errPerField({ a: '${kind}' })(made).ok,
      partitionWaits: errPerField.partition({ a: '${kind}' })(made).errors.a === 'pending',
      alone: [gather('${kind}', { a }), gather('${kind}', made), gather({ a: '${kind}' }, made)].map(brief),
      withFallback: [gather('${kind}', { a }, { a: 0 }), gather('${kind}', made, { a: 0 })].map(brief),
      beforeFailure: brief(gather({ a: '${kind}', failure: 'maybeError' }, { a, failure })),
    });`,
).join('\n')}`;

/** The same module by hand: each reads what a component needs to tell the four states apart. */
const TWINS = `
export const query = (a) => void (a.isSuccess ? a.data : a.isError ? a.error : a.isInitialLoading);
export const queryData = (a) => void (a.data ?? a.error ?? a.isInitialLoading ?? a.isLoading ?? a.isMutating);
export const vueQuery = (a) => void (a.isPending.value ? a.isLoading.value : a.error.value ?? a.data.value);
export const swr = (a) => void (a.error ?? a.data ?? a.isLoading ?? a.isMutating);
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
  for (const file of ['hooks.mjs', 'other-hooks.mjs', 'drive-queries.mjs']) {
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
    test.each(SCENARIOS)('$library under $kind, $name: $state', (scenario) => {
      const renders = played[way][SCENARIOS.indexOf(scenario)];
      const last = scenario.isAtOnce
        ? renders.filter(({ step }) => step === scenario.steps.length)
        : renders.slice(-1);
      expect(last).not.toEqual([]);
      for (const render of last) expect(render).toMatchObject(expectedOf(scenario.state));
      if (scenario.refetchesInSilence?.includes(scenario.kind)) {
        expect(renders.at(-1).step).toBeLessThan(scenario.steps.length - 1);
      }
      const byHand = played['by hand'][SCENARIOS.indexOf(scenario)];
      const extra =
        (scenario.kind === 'queryData' && scenario.rendersMore?.[scenario.library]) || 0;
      expect(renders.length).toBeLessThanOrEqual(byHand.length + extra);

      const good = renders.filter(({ converts }) => converts);
      const stale = good.filter(({ id, value }) => value && value.name !== `user ${id}`);
      const { hasOtherData = [], library, kind } = scenario;
      expect(stale.length > 0).toBe(hasOtherData.includes(library) || hasOtherData.includes(kind));
    });
  });
}

module.exports = { stateTable };
