// Compiles each `@example Helper<Input> // => Output` of `src/types`, in the file that holds it.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../support/routes');
const { scratchFolder } = require('../support/scratch');
const { checkFiles } = require('../support/tsc');

const EXAMPLE = /@example (\S.*?)(?:\n *\*)? \/\/ => (.*?)(?: \*\/)?$/gm;
const SAME =
  'type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : { got: A };';

const dir = scratchFolder();

test('each example in the comments of the types gives its output', () => {
  fs.cpSync(path.join(ROOT, 'src/types'), dir, { recursive: true });
  const files = fs.readdirSync(dir, { recursive: true }).filter((file) => file.endsWith('.ts'));

  let count = 0;
  for (const file of files) {
    const code = fs.readFileSync(path.join(dir, file), 'utf8');
    const examples = [...code.matchAll(EXAMPLE)];
    // An example that the pattern cannot read would go unchecked.
    expect(examples).toHaveLength(code.match(/@example \S/g)?.length ?? 0);
    const checks = examples.map(([, input, output]) => `true satisfies Same<${input}, ${output}>;`);
    fs.appendFileSync(path.join(dir, file), [SAME, ...checks].join('\n'));
    count += examples.length;
  }
  expect(count).toBeGreaterThan(50);
  expect(checkFiles(files, dir)).toEqual({ status: 0, stdout: '' });
});
