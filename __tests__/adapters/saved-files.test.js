const path = require('node:path');
const { expand } = require('err-per-field/expand');
const { ROOT, errorOf, routes, run } = require('../support/routes');

const filename = path.join(ROOT, 'my files', 'a b.ts');
const program = (kind) =>
  `import { errPerField } from 'err-per-field/macro';\nexport const f = errPerField({ a: '${kind}' });\n`;

const VARIANTS = [
  ['a byte-order mark', (code) => `\uFEFF${code}`, '2:35'],
  [
    'a byte-order mark on the line of the call',
    (code) => `\uFEFF${code.replace('\n', ' ')}`,
    '1:86',
  ],
  ['CRLF', (code) => code.replaceAll('\n', '\r\n'), '2:35'],
  ['a shebang', (code) => `#!/usr/bin/env node\n${code}`, '3:35'],
  ["'use client'", (code) => `'use client';\n${code}`, '3:35'],
  ['non-ASCII text and emoji', (code) => code.replace('export', '/* é名😀 */ export'), '2:46'],
];

describe.each(VARIANTS)('%s', (_, save, position) => {
  test.each(Object.keys(routes))('runs, and points at a mistake, through %s', (route) => {
    const output = routes[route](save(program('maybeNone')), filename);
    expect(run(output.replace(/^#!/, '//')).f({ a: 1 })).toEqual({ ok: true, value: { a: 1 } });
    const { message } = errorOf(() => routes[route](save(program('maybeNon')), filename));
    expect(message).toContain(` --> ${filename}:${position}\n`);
  });
});

test.each(['\uFEFF', '#!/usr/bin/env node\n', '\uFEFF#!/usr/bin/env node\n', "'use client';\n"])(
  'a file that starts with %j still does, and keeps its CRLF',
  (start) => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const plain = expand(program('zod'), { filename }).code;
    expect(expand(crlf(start + program('zod')), { filename }).code).toBe(crlf(start + plain));
  },
);
