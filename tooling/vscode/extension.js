// Starts the project's own `quoin lsp`, so that the editor and the command line always agree.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { workspace } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

const languages = ['typescript', 'typescriptreact'];

/** One client for each workspace folder. */
const clients = new Map();

/** The command that is installed nearest to a folder. In a monorepo, that may be in a package and not at the root. */
function commandNear(folder) {
  const command = join(folder, 'node_modules/@quoin/compiler/bin/quoin.js');
  if (existsSync(command)) return command;
  return dirname(folder) === folder ? undefined : commandNear(dirname(folder));
}

function start({ uri, languageId }) {
  const folder = uri.scheme === 'file' && languages.includes(languageId) && workspace.getWorkspaceFolder(uri);
  const command = folder && !clients.has(folder.uri.fsPath) && commandNear(dirname(uri.fsPath));
  if (!command) return;
  const options = { cwd: folder.uri.fsPath, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
  const pattern = `${folder.uri.fsPath}/**`;
  const client = new LanguageClient(
    'quoin',
    'Quoin',
    { command: process.execPath, args: [command, 'lsp'], options },
    {
      workspaceFolder: folder,
      documentSelector: languages.map((language) => ({ scheme: 'file', language, pattern })),
    },
  );
  clients.set(folder.uri.fsPath, client);
  void client.start();
}

export function activate({ subscriptions }) {
  subscriptions.push(workspace.onDidOpenTextDocument(start));
  workspace.textDocuments.forEach(start);
}

export function deactivate() {
  return Promise.all([...clients.values()].map((client) => client.stop()));
}
