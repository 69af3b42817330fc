const { spawn } = require('node:child_process');
const { once } = require('node:events');
const net = require('node:net');
const { setTimeout: sleep } = require('node:timers/promises');

async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Runs a command in the background until the action is over. */
async function withProcess(project, command, env, action) {
  const child = spawn(command, {
    cwd: project.dir,
    env: { ...project.env, ...env },
    shell: true,
    detached: true,
  });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk));

  /** Tries until `attempt`, which gets the output so far, gives something. */
  async function poll(what, attempt) {
    for (let tries = 0; tries < 240 && child.exitCode === null; tries++) {
      const result = await attempt(output);
      if (result) return result;
      await sleep(250);
    }
    throw new Error(`${command} did not ${what}\n${output}`);
  }

  try {
    await action(poll);
  } finally {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await exited;
  }
}

/** Runs a command that serves `$PORT` on this machine. The action can get a path's text, or its response. */
async function withServer(project, command, action) {
  const port = await freePort();
  await withProcess(project, command, { PORT: port }, (poll) => {
    const request = (path) =>
      poll('answer', () =>
        fetch(`http://127.0.0.1:${port}${path}`, { redirect: 'manual' }).catch(() => {}),
      );
    return action(async (path) => (await request(path)).text(), request);
  });
}

/** Runs a command that watches. The action can wait for text that it prints after the last such text. */
function withWatcher(project, command, action) {
  let from = 0;
  return withProcess(project, command, {}, (poll) =>
    action(async (text) => {
      from = await poll(`print ${text}`, (output) => output.indexOf(text, from) + 1);
      // A watcher may start to watch only after it has printed.
      await sleep(500);
    }),
  );
}

module.exports = { withServer, withWatcher };
