const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { chromium } = require('playwright-core');

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(path.delimiter)
    .flatMap((dir) => ['chromium', 'chromium-browser'].map((name) => path.join(dir, name)))
    .find((file) => fs.existsSync(file));

if (!executablePath && process.env.CI) throw new Error('CI needs Chromium on PATH.');
if (!executablePath)
  console.warn('Skipping the browser tests: no Chromium on PATH or in CHROMIUM.');

const browserTest = executablePath ? test : test.skip;

/** Opens a page of this machine for the time of the action. */
async function visit(url, action) {
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic'],
  });
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await action(page);
  } finally {
    await browser.close();
  }
}

/** Starts `vite` with these arguments, opens its page, and stops both after the action. */
async function withPage(project, args, action) {
  const vite = project.path('node_modules/vite/bin/vite.js');
  const server = spawn(process.execPath, [vite, ...args, '--host', '127.0.0.1', '--port', '0'], {
    cwd: project.dir,
    env: project.env,
  });
  const exited = once(server, 'exit');
  try {
    let output = '';
    const url = await new Promise((resolve, reject) => {
      const listen = (chunk) => {
        output += stripVTControlCharacters(String(chunk));
        const match = /http:\/\/127\.0\.0\.1:\d+\//.exec(output);
        if (match) resolve(match[0]);
      };
      server.stdout.on('data', listen);
      server.stderr.on('data', listen);
      exited.then(() => reject(new Error(output)));
    });
    await visit(url, (page) => action(page, () => output));
  } finally {
    server.kill();
    await exited;
  }
}

/** Waits until an element has exactly this text. */
async function expectText(page, selector, text) {
  const element = page.locator(selector);
  await element
    .and(page.getByText(text, { exact: true }))
    .waitFor()
    .catch(() => {});
  expect(await element.textContent()).toBe(text);
}

module.exports = { browserTest, visit, withPage, expectText };
