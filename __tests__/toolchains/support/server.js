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

/** Runs a command that serves `$PORT` on this machine, and gives the action a way to get a path's text. */
async function withServer(project, command, action) {
  const port = await freePort();
  const server = spawn(command, {
    cwd: project.dir,
    env: { ...project.env, PORT: port },
    shell: true,
    detached: true,
  });
  const exited = once(server, 'exit');
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (chunk) => (output += chunk));

  async function get(path) {
    for (let tries = 0; tries < 240 && server.exitCode === null; tries++) {
      const response = await fetch(`http://127.0.0.1:${port}${path}`).catch(() => sleep(250));
      if (response) return response.text();
    }
    throw new Error(`${command} did not answer\n${output}`);
  }

  try {
    await action(get);
  } finally {
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    await exited;
  }
}

module.exports = { withServer };
