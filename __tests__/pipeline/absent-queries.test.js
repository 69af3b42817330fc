// A query that is `undefined` or `null`, as in `admin ? audit : undefined`, never starts to load.
const { KINDS } = require('../../src/pipeline/kinds');
const { FILE, routes, run, runOnRuntimes } = require('../support/routes');

describe.each(Object.keys(KINDS).filter((kind) => KINDS[kind].failed))('under %s', (kind) => {
  const source = `import { gather, sift } from 'err-per-field/macro';
    export const optional = (audit) => gather('${kind}', { audit }, { audit: [] });
    export const required = (audit) => gather({ audit: '${kind}' }, { audit });
    export const list = (audit) => sift('${kind}', [audit]);`;

  test.each([['expanded', run(routes.expand(source, FILE))], ...runOnRuntimes(source)])(
    'an absent query is idle: %s',
    (_, { optional, required, list }) => {
      for (const audit of [undefined, null]) {
        expect(optional(audit)).toMatchObject({ ok: true, pending: false, value: { audit: [] } });
        expect(required(audit)).toMatchObject({ ok: false, field: 'audit', error: 'pending' });
        expect(list(audit)).toEqual({ values: [], failures: [], pending: false });
      }
    },
  );
});
