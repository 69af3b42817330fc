import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs an action in a temporary project that holds these files and sees our `node_modules`. */
export async function withProject(files, action) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'err-per-field-bench-'));
  try {
    fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(dir, 'node_modules'), 'junction');
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      fs.writeFileSync(path.join(dir, name), text);
    }
    return await action(dir);
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

/** Twelve lines of everyday TypeScript. */
const everyday = (n) => `
export function total${n}(items: { price: number; count: number }[], rate = ${n}): string {
  let sum = 0;
  for (const { price, count } of items) {
    if (count > 0 && price !== ${n}) sum += price * count;
  }
  const labels = items.filter((item) => item.count > 1).map((item) => \`\${item.count} at \${item.price}\`);
  if (labels.length === 0) {
    return 'none';
  }
  return labels.join(', ') + (sum * rate).toFixed(2);
}
`;

export const filler = (functions, seed) =>
  Array.from({ length: functions }, (_, n) => everyday(seed + n)).join('');
