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

/** The file that a section of the set-up page gives, as `{ [name]: text }`. */
function documented(heading) {
  const { code } = codeBlocks('docs/setup.md').find((block) => block.heading === heading);
  return { [/^\/\/ (.*)/.exec(code)[1]]: code };
}

module.exports = { codeBlocks, documented };
