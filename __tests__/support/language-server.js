// The little of the Language Server Protocol that the editor tests need, for TypeScript 7.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const rpc = require('vscode-jsonrpc/node');
const { ROOT } = require('./routes');

const capabilities = {
  textDocument: { completion: { completionItem: { labelDetailsSupport: true } } },
};

async function startServer(dir) {
  const bin = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  const child = spawn(process.execPath, [bin, '--lsp', '--stdio'], { cwd: dir });
  const server = rpc.createMessageConnection(child.stdout, child.stdin);
  server.onRequest(() => null);
  server.listen();
  await server.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(dir).href,
    capabilities,
  });
  await server.sendNotification('initialized', {});

  let count = 0;
  return {
    /** Opens code in which `‸` marks the cursor, and sends a request about that place. */
    async ask(method, code, params) {
      const file = path.join(dir, `file${count++}.mts`);
      const [text, lines] = [code.replace('‸', ''), code.split('‸')[0].split('\n')];
      const uri = pathToFileURL(file).href;
      fs.writeFileSync(file, text);
      await server.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'typescript', version: 1, text },
      });
      const position = { line: lines.length - 1, character: lines.at(-1).length };
      return server.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        position,
        ...params,
      });
    },
    async stop() {
      server.dispose();
      child.stdin.end();
      await once(child, 'exit');
    },
  };
}

module.exports = { startServer };
