// An endpoint that makes a public profile of a row, written as a new user would write it.
const { documented } = require('../support/docs');
const { Project } = require('./support/project');

const TYPE = 'interface PublicProfile { id: number; name: string; avatar: string }';
const endpoint = (type, wrapper) => `import { errPerField } from 'err-per-field/macro';
${type}
const spec = { avatar: 'maybeNone' } as const;
const toProfile = errPerField<PublicProfile, typeof spec>(spec);

function respond(row: { id: number; name: string; passwordHash: string }, avatar: string | null) {
  const result = toProfile(${wrapper});
  return JSON.stringify(result.ok ? result.value : 'No avatar');
}
console.log(respond({ id: 1, name: 'Ada', passwordHash: 'secret' }, 'ada.png'));`;

let project;
beforeAll(() => {
  project = new Project().install(
    ...'typescript vite @babel/cli@7 @babel/core @babel/preset-typescript'.split(' '),
  );
  project.write({ ...documented('Babel'), ...documented('Vite'), 'profile.ts': `export ${TYPE}` });
});

const TSC = 'tsc --noEmit --strict --module preserve main.ts';
const RESPONSE = '{"id":1,"name":"Ada","avatar":"ada.png"}\n';
const responses = () => [
  project.run('babel main.ts > main.mjs && node main.mjs 2>&1'),
  project.run('vite build --ssr main.ts >&2 && node dist/main.mjs 2>&1'),
];

test.each([
  ['the same file', TYPE],
  ['another file', "import type { PublicProfile } from './profile';"],
])('with its type in %s, tsc refuses the row, and its advice leaves the hash out', (_, type) => {
  project.write({ 'main.ts': endpoint(type, '{ ...row, avatar }') });
  expect(project.fail(TSC)).toContain(
    "no field 'passwordHash', which would be copied. Name the fields to pass, as in { id: row.id }",
  );

  project.write({ 'main.ts': endpoint(type, '{ id: row.id, name: row.name, avatar }') }).run(TSC);
  expect(responses()).toEqual([RESPONSE, RESPONSE]);
});

test('with its type in the same file, the hash stays out even if nobody runs tsc', () => {
  project.write({ 'main.ts': endpoint(TYPE, '{ ...row, avatar }') });
  expect(responses()).toEqual([RESPONSE, RESPONSE]);
});
