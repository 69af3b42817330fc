// A new user's first project: Vite's react-ts starter, with the README's first call.
const { blocksUnder, codeBlocks } = require('../support/docs');
const { WARNING } = require('./support/programs');
const { Project } = require('./support/project');

const [command] = blocksUnder('`check`', 'docs/tools.md')[0].code.split('\n');
const call = (bar1) => `${codeBlocks('README.md')[0].code}
console.log(toFoo({ bar1: ${bar1}, bar2: null, bar3: { ok: true, value: 3 } }));`;

let project;
beforeAll(() => {
  project = new Project().startFrom('create-vite', 'template-react-ts').install();
  const config = project.read('vite.config.ts').replace('react()', 'react(), errPerField()');
  project.write({
    'vite.config.ts': `import errPerField from 'err-per-field/vite';\n${config}`,
    'src/main.tsx': `import './foo.ts';\n${project.read('src/main.tsx')}`,
  });
});

test('a right program passes, and builds with no runtime', () => {
  project.write({ 'src/foo.ts': call(1) });
  expect(project.run('tsc --version')).toContain('Version 7.0');
  expect(project.run(command)).toMatch(/ and 1 call: 0 errors/);
  expect(project.run('npm run build && cat dist/assets/*.js')).not.toContain(WARNING);
});

test.each([
  ['only `check` sees', 'null', /--> src\/foo\.ts:\d+:21/],
  ['tsc sees', "'one'", /src\/foo\.ts\(\d+,21\)/],
])('the documented command fails on what %s', (_, bar1, place) => {
  expect(project.write({ 'src/foo.ts': call(bar1) }).fail(command)).toMatch(place);
});
