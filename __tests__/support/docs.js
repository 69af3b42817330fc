const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./routes');

/** The fenced code blocks of a Markdown page, each with the heading above it. */
function codeBlocks(page) {
  const text = fs.readFileSync(path.join(ROOT, page), 'utf8');
  const blocks = [];
  let heading;
  for (const match of text.matchAll(/^#+ (.*)$|^```(\w*)\n([^]*?)^```$/gm)) {
    if (match[1]) heading = match[1];
    else blocks.push({ page, heading, language: match[2], code: match[3] });
  }
  return blocks;
}

const blocksUnder = (heading, page = 'docs/setup.md') =>
  codeBlocks(page).filter((block) => block.heading === heading);

/** The file that a section of a page gives, as `{ [name]: text }`. Its first line names it. */
function documented(heading, page) {
  const [{ code }] = blocksUnder(heading, page);
  return { [/^\S+ (\S+)/.exec(code)[1]]: code };
}

/** Those of the blocks whose first line names a file, as `{ [name]: text }`. */
function filesOf(blocks) {
  const named = blocks.map(({ code }) => [/^\/\/ (\S+\.\w+)\n/.exec(code)?.[1], code]);
  return Object.fromEntries(named.filter(([name]) => name));
}

/** The output that a program states, in a comment after each `console.log`. */
const promisedBy = (code) =>
  [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join('');

/** The commands that a section of the set-up page gives. */
const commandsOf = (heading) => blocksUnder(heading)[0].code.trim().split('\n');

/** The call of `gather` on `{ a }` that the table of adapters gives for a library, over `r`. */
function adapted(library) {
  const rows = fs.readFileSync(path.join(ROOT, 'docs/recipes.md'), 'utf8').split('\n');
  const row = rows.find((line) => line.startsWith('|') && line.includes(library));
  const [kind, field] = row
    .split('|')
    .slice(2, 4)
    .map((cell) => cell.trim().slice(1, -1));
  return `gather('${kind}', { a: ${field} })`;
}

/** The recipes for a page loader. Each exports `load`, which takes two functions that fetch. */
const pageLoaders = () =>
  ['A page loader with an optional part', 'Parts that may all fail'].map(
    (heading) => blocksUnder(heading, 'docs/recipes.md')[0].code,
  );

module.exports = {
  pageLoaders,
  adapted,
  blocksUnder,
  codeBlocks,
  documented,
  commandsOf,
  filesOf,
  promisedBy,
};
