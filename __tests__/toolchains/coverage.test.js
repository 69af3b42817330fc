const { documented } = require('../support/docs');
const { FOO, SUMMARY } = require('./support/programs');
const { Project } = require('./support/project');

// The arguments of `gather` are the user's own code, so the branch in one counts.
const GATHER = `export const { ok } = errPerField.gather('maybeNone', {
  a: summary === '' ? null : 1,
});
export const hooked = errPerField.useGather('queryData', { a: {} }).ok;
export const sifted = errPerField.sift('maybeNone', [1]).values;\n`;

// The other branch that the user wrote is half covered, which shows that branches are counted.
const FILES = {
  'src/foo.ts': `${FOO}export const sign = (n: number) => (n < 0 ? '-' : '+');\n${GATHER}`,
  'foo.test.js': `import { sign, summary } from './src/foo.ts';
    test('foo', () => expect([sign(1), summary]).toEqual(['+', '${SUMMARY}']));`,
};

function expectOnlyOwnBranches(project) {
  const [coverage] = Object.values(JSON.parse(project.read('coverage/coverage-final.json')));
  expect(Object.values(coverage.branchMap).map(({ loc }) => loc.start.line)).toEqual([16, 18]);
  expect(Object.values(coverage.b)).toEqual([
    [0, 1],
    [0, 1],
  ]);
  const missed = Object.keys(coverage.s).filter((id) => coverage.s[id] === 0);
  expect(missed.map((id) => coverage.statementMap[id].start.line)).toEqual([14]);
  expect(project.read('__snapshots__/expansion.test.js.snap')).toContain(
    'const bar3 = wrapper.bar3;',
  );
  return coverage;
}

test.each([
  ['jest', 'err-per-field/babel'],
  ['jest', 'macros'],
  ['jest@29.7.0', 'err-per-field/babel'],
])('%s with %s', (jest, plugin) => {
  const project = new Project().install(
    jest,
    '@babel/core',
    '@babel/preset-env',
    '@babel/preset-typescript',
    'babel-plugin-macros',
  );
  const config = documented('Jest')['babel.config.js'].replace('err-per-field/babel', plugin);
  project.write({
    ...FILES,
    ...documented('Snapshot tests', 'docs/tools.md'),
    'babel.config.js': config,
  });
  project.run('jest --coverage --ci=false --no-cache');
  const { fnMap } = expectOnlyOwnBranches(project);
  expect(Object.values(fnMap).map(({ loc }) => loc.start.line)).toEqual([13, 16]);
});

const vitest = (version) =>
  ['vitest', '@vitest/coverage-v8', '@vitest/coverage-istanbul'].map((name) => name + version);

// Vitest 5 needs Node 22.
describe.each([
  ['Vitest 4 on Vite 7', ['vite@7.3.8', ...vitest('')]],
  ['Vitest 4 on Vite 8', ['vite', ...vitest('')]],
  ['Vitest 5 on Vite 8', ['vite', 'node', ...vitest('@5.1.2')]],
])('%s', (_, packages) => {
  let project;
  beforeAll(() => {
    project = new Project().install(...packages);
    const files = { ...FILES, ...documented('Snapshot tests', 'docs/tools.md') };
    for (const name of ['foo.test.js', 'expansion.test.js']) {
      files[name] = `import { expect, test } from 'vitest';\n${files[name]}`;
    }
    project.write({ ...files, ...documented('Vite') });
  });

  test.each(['v8', 'istanbul'])('with %s', (provider) => {
    project.run(`vitest run --update --coverage --coverage.provider=${provider}`);
    expectOnlyOwnBranches(project);
  });
});

describe('babel-plugin-tester 11', () => {
  let project;
  beforeAll(() => {
    const babel = ['@babel/core', '@babel/preset-env', '@babel/preset-typescript'];
    project = new Project().install(
      'jest',
      ...babel,
      'babel-plugin-macros',
      'babel-plugin-tester@11',
    );
  });

  test.each(['babel-plugin-macros', 'err-per-field/babel'])('with %s', (plugin) => {
    project.run('rm -rf __snapshots__ fixtures');
    const { 'macro.test.js': code } = documented('With babel-plugin-tester', 'docs/tools.md');
    project.write({
      ...documented('Jest'),
      'macro.test.js': code.replace('babel-plugin-macros', plugin),
      'fixtures/foo/code.ts': FOO,
    });
    project.run('jest --ci=false && jest --ci');
    expect(project.read('__snapshots__/macro.test.js.snap')).toContain('const bar = wrapper.bar;');
    expect(project.read('fixtures/foo/output.ts')).toContain('const bar3 = wrapper.bar3;');

    project.write({ 'macro.test.js': code.replace(/filepath: .*/, '') });
    expect(project.fail('jest --ci')).toMatch(/● .*toFoo/);
  });
});
