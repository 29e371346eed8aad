// The language server: it turns the protocol's messages into questions for the analysis of `quoin check`.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';
import { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import { describe } from '../../graph/check/explain';
import { inferDeps } from '../../read/infer/auto';
import { Exports } from '../../read/infer/exports';
import { Imports } from '../../read/infer/imports';
import { normalize } from '../../read/project/config';
import { collect, formatLocation, type Diagnostic, type Location } from '../../shared/diagnostic';
import { depsFixes, includeFixes, moduleTypeFixes } from './fixes';
import { explanationsOf, nodeAt } from './keys';
import { Workspace } from './workspace';

/** How long typing must pause before the project is analysed. */
const pauseMs = 100;
/** How long it must pause before the slow warnings are worked out. */
const restMs = 1500;

const severities = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  unchecked: lsp.DiagnosticSeverity.Information,
};

/** TypeScript knows a file by its real path, which an editor may not. */
function fileOf(uri: string): string {
  const path = fileURLToPath(uri);
  return normalize(existsSync(path) ? realpathSync(path) : path);
}

function rangeOf(location: Location | undefined): lsp.Range {
  const { line = 1, column = 1, frame = '' } = location ?? {};
  const width = /^ +\| \s*(\^+)$/m.exec(frame)?.[1]?.length ?? 0;
  return lsp.Range.create(line - 1, column - 1, line - 1, column - 1 + width);
}

/** What an `auto` stands for, or why it cannot be told. */
function describeAuto(program: ts.Program, name: ts.Identifier): string | undefined {
  const call = name.parent;
  if (name.text !== 'auto' || !ts.isCallExpression(call) || call.expression === name) return undefined;
  const problems: Diagnostic[] = [];
  const imports = new Imports(new Exports(program), name.getSourceFile().fileName, []);
  return collect(problems, () => `auto stands for ${inferDeps(imports, call)}`) ?? problems[0]?.message;
}

/** Serves one editor. */
export function serve(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const connection = lsp.createConnection(input, output);
  const documents = new lsp.TextDocuments(TextDocument);
  let workspace = new Workspace([]);
  let published = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let restTimer: NodeJS.Timeout | undefined;
  let canWatch = false;

  const uriOf = (file: string): string =>
    documents.keys().find((uri) => uri.startsWith('file:') && fileOf(uri) === normalize(file)) ??
    pathToFileURL(file).href;
  const placeOf = (location: Location): lsp.Location => ({
    uri: uriOf(resolve(location.file)),
    range: rangeOf(location),
  });

  function publish(): void {
    clearTimeout(timer);
    clearTimeout(restTimer);
    timer = undefined;
    workspace.refresh();
    restTimer = later(restMs, () => workspace.finish() && publish());
    const byUri = new Map<string, lsp.Diagnostic[]>(
      [...published, ...documents.keys()].map((uri) => [uri, []]),
    );
    for (const { config, findings, warnings } of workspace.projects) {
      for (const { severity, code, message, location } of [...warnings, ...findings]) {
        const uri = uriOf(location ? resolve(location.file) : config.file);
        const list = byUri.get(uri) ?? [];
        byUri.set(uri, list);
        list.push({
          source: 'quoin',
          severity: severities[severity],
          code,
          message,
          range: rangeOf(location),
        });
      }
    }
    for (const [uri, diagnostics] of byUri)
      void connection.sendDiagnostics({ uri, diagnostics, version: documents.get(uri)?.version });
    published = new Set([...byUri].flatMap(([uri, { length }]) => (length > 0 ? uri : [])));
  }

  /** A fault in the analysis goes to the editor's log, and does not end the server. */
  function later(ms: number, work: () => unknown): NodeJS.Timeout {
    return setTimeout(() => {
      try {
        work();
      } catch (error) {
        connection.console.error(String((error as Error).stack ?? error));
      }
    }, ms);
  }

  function schedule(): void {
    clearTimeout(timer);
    clearTimeout(restTimer);
    timer = later(pauseMs, publish);
  }

  /** The node at a position, in a program that is up to date. */
  function find(
    uri: string,
    position: lsp.Position,
  ): { program: ts.Program; node: ts.Node; document: TextDocument } | undefined {
    if (timer) publish();
    const document = documents.get(uri);
    const program = document && uri.startsWith('file:') ? workspace.programOf(fileOf(uri)) : undefined;
    const source = program?.getSourceFile(fileOf(uri));
    return (
      document &&
      program &&
      source && { program, document, node: nodeAt(source, document.offsetAt(position)) }
    );
  }

  function explanationsAt({
    textDocument,
    position,
  }: lsp.TextDocumentPositionParams): ReturnType<typeof explanationsOf> {
    const at = find(textDocument.uri, position);
    return at && ts.isIdentifier(at.node) ? explanationsOf(workspace, at.program, at.node) : [];
  }
  const places = (locations: readonly Location[]): lsp.Location[] =>
    [...new Map(locations.map((one) => [formatLocation(one), one])).values()].map(placeOf);

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }): lsp.InitializeResult => {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace = new Workspace(uris.length > 0 ? uris.map(fileOf) : [process.cwd()]);
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    return {
      serverInfo: { name: 'quoin' },
      capabilities: {
        textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
        hoverProvider: true,
        implementationProvider: true,
        referencesProvider: true,
        codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
      },
    };
  });
  connection.onInitialized(() => {
    const watchers = [{ globPattern: '**/*.{ts,tsx,mts,cts,js,mjs,json}' }];
    if (canWatch) void connection.client.register(lsp.DidChangeWatchedFilesNotification.type, { watchers });
    schedule();
  });

  const change = (uri: string, text?: string): void => {
    if (uri.startsWith('file:')) workspace.change(fileOf(uri), text);
    schedule();
  };
  const reload = (): void => {
    workspace.reload();
    schedule();
  };
  documents.onDidChangeContent(({ document }) => change(document.uri, document.getText()));
  documents.onDidClose(({ document }) => change(document.uri));
  // An editor that watches no files tells only of its own saves.
  documents.onDidSave(() => canWatch || reload());
  connection.onDidChangeWatchedFiles(reload);

  connection.onImplementation((params) =>
    places(explanationsAt(params).flatMap(({ found }) => found.map(({ location }) => location))),
  );
  connection.onReferences((params) =>
    places(
      explanationsAt(params).flatMap(({ found }) =>
        found.flatMap(({ neededBy }) => neededBy.map(({ location }) => location)),
      ),
    ),
  );
  connection.onHover(({ textDocument, position }) => {
    const at = find(textDocument.uri, position);
    if (!at || !ts.isIdentifier(at.node)) return null;
    const parts = explanationsOf(workspace, at.program, at.node).map(({ container, found }) =>
      [...found.flatMap((one) => describe(one, 3)), `  container: ${formatLocation(container)}`].join('\n'),
    );
    const value = describeAuto(at.program, at.node) ?? parts.join('\n\n');
    // Plain text, since the names are the project's.
    return value ? { contents: { kind: lsp.MarkupKind.PlainText, value } } : null;
  });
  connection.onCodeAction(({ textDocument: { uri }, range, context }) => {
    const at = find(uri, range.start);
    if (!at) return [];
    const { program, node, document } = at;
    const project = workspace.projects.find((one) => one.program === program);
    const variant = project?.analysis?.containers[0]?.variants[0];
    const missing = context.diagnostics.flatMap(
      ({ source, message }) =>
        (source === 'quoin' && /^Nothing defines (.+?)\. /.exec(String(message))?.[1]) || [],
    );
    const fixes = [
      ...(variant ? [...new Set(missing)].flatMap((name) => includeFixes(program, node, variant, name)) : []),
      ...depsFixes(program, node),
      ...(variant ? moduleTypeFixes(program, node, variant) : []),
    ];
    return fixes.map(({ title, edits }): lsp.CodeAction => {
      const changes = edits.map(({ start, end, text }) =>
        lsp.TextEdit.replace({ start: document.positionAt(start), end: document.positionAt(end) }, text),
      );
      return { title, kind: lsp.CodeActionKind.QuickFix, edit: { changes: { [uri]: changes } } };
    });
  });

  documents.listen(connection);
  connection.listen();
}
