// A small editor that talks to a real `quoin lsp`, for the tests and the benchmark.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';

/** Starts the server in a folder. `args` are Node's, and end with the script that serves. */
export async function editor(root, args) {
  const server = spawn(process.execPath, args, { cwd: root, stdio: ['pipe', 'pipe', 'inherit', 'ipc'] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uriOf = (name) => pathToFileURL(join(root, name)).href;
  const open = new Map();
  const findings = new Map();
  let onFindings = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    findings.set(params.uri, params.diagnostics);
    onFindings(params);
  });
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: uriOf(''), capabilities: {} });
  await connection.sendNotification('initialized', {});

  const positionOf = (name, part) => {
    const { text } = open.get(name);
    const lines = text
      .slice(0, text.indexOf(part.replace('|', '')) + Math.max(0, part.indexOf('|')))
      .split('\n');
    return { line: lines.length - 1, character: lines.at(-1).length };
  };
  return {
    server,
    /** Opens or changes a file, without saving it, and resolves to the file's findings. */
    type(name, text) {
      const [uri, version] = [uriOf(name), (open.get(name)?.version ?? 0) + 1];
      open.set(name, { text, version });
      if (version === 1)
        void connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, version, text, languageId: 'typescript' },
        });
      else
        void connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
      return new Promise((resolve) => {
        onFindings = (params) =>
          params.uri === uri && params.version === version && resolve(params.diagnostics);
      });
    },
    /** Asks about the place in an open file where `part` starts, or where it has a `|`. */
    ask(method, name, part) {
      const position = positionOf(name, part);
      const context = { diagnostics: findings.get(uriOf(name)) ?? [], includeDeclaration: false };
      const range = { start: position, end: position };
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(name) },
        position,
        range,
        context,
      });
    },
    close() {
      connection.dispose();
      server.kill();
    },
  };
}
