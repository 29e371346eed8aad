// The projects that an editor has open, each analysed again only when one of its files has changed.
import { globSync } from 'tinyglobby';
import type ts from 'typescript';
import { analyse, type Analysis } from '../../graph/check/analyse';
import { findingsOf } from '../../graph/check/container';
import { readLayers } from '../../graph/check/layers';
import { isApplicationFile } from '../../read/generate/generate';
import { configFor, loadConfig, system, unsaved, type Config } from '../../read/project/config';
import { programMaker, syntaxErrors } from '../../read/project/program';
import { UsageError, type Diagnostic } from '../../shared/diagnostic';

/** One tsconfig, and what was last found in it. */
export interface Project {
  readonly config: Config;
  program?: ts.Program | undefined;
  analysis?: Analysis | undefined;
  findings: readonly Diagnostic[];
  /** Where `tsc` does not check. In a large project, these come after the other findings. */
  warnings: readonly Diagnostic[];
  owesWarnings?: boolean;
  /** Whether the analysis is older than a file. */
  isStale: boolean;
}

/** From this many definitions on, asking `tsc` about a container is slow enough to notice. */
const large = 200;

function warn(project: Project): void {
  project.owesWarnings = false;
  if (project.analysis) project.warnings = project.analysis.typeWarnings?.() ?? [];
}

const makesContainer = (file: string): boolean =>
  isApplicationFile(file) &&
  /\b(createContainer|startQuoin)\b|\bverify\b[^]*?['"]quoin['"]/.test(system.readFile(file) ?? '');

/** The projects under some folders. */
export class Workspace {
  readonly #folders: readonly string[];
  readonly #makeProgram = programMaker();
  #projects = new Map<string, Project>();

  constructor(folders: readonly string[]) {
    this.#folders = folders;
    this.reload();
  }

  /** The projects that make a container, as they were last analysed. */
  get projects(): Project[] {
    return [...this.#projects.values()];
  }

  /** Reads the tsconfigs again, since files may have come or gone. */
  reload(): void {
    const ignore = ['**/node_modules/**', '**/dist/**'];
    const files = this.#folders.flatMap((cwd) =>
      globSync('**/tsconfig.json', { cwd, ignore, absolute: true }),
    );
    const projects = new Map<string, Project>();
    const seen = new Set(files);
    // The loop also visits the references that it adds.
    for (const file of seen) {
      const config = unlessUnusable(() => loadConfig(file));
      for (const reference of config?.references ?? []) seen.add(reference);
      if (config?.fileNames.some(makesContainer))
        projects.set(config.file, {
          findings: [],
          warnings: [],
          ...this.#projects.get(config.file),
          config,
          isStale: true,
        });
    }
    this.#projects = projects;
  }

  /** Takes the editor's text of a file, or with none goes back to the disk's. */
  change(file: string, text: string | undefined): void {
    const before = system.readFile(file);
    if (text === undefined) unsaved.delete(file);
    else unsaved.set(file, text);
    const users = this.projects.filter(
      ({ config, program, analysis }) =>
        config.fileNames.includes(file) || program?.getSourceFile(file) || analysis?.sources?.has(file),
    );
    if (before !== system.readFile(file)) for (const project of users) project.isStale = true;
    if (users.length === 0 && makesContainer(file)) this.reload();
  }

  /** Analyses what has changed. While a file does not parse, its project keeps its last findings. */
  refresh(): void {
    for (const project of this.projects.filter(({ isStale }) => isStale)) {
      const program = (project.program = this.#makeProgram(project.config, project.program));
      project.isStale = false;
      const open = [...unsaved.keys()].flatMap((file) => program.getSourceFile(file) ?? []);
      if (syntaxErrors(program, open).length > 0) {
        project.analysis = undefined;
        continue;
      }
      try {
        const { diagnostics, containers } = (project.analysis = analyse(
          project.config,
          { layers: readLayers(project.config.folder) },
          program,
        ));
        project.findings = [
          ...diagnostics,
          ...containers.flatMap(({ variants, location }) => findingsOf(variants, location)),
        ];
        project.owesWarnings = true;
        if (containers.every(({ variants }) => (variants[0]?.graph.nodes.length ?? 0) < large)) warn(project);
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        project.analysis = undefined;
        project.findings = [{ severity: 'warning', code: 'INVALID_PROJECT', message: error.message }];
      }
    }
  }

  /** Works out the warnings that `refresh` put off, and returns whether there were any to work out. */
  finish(): boolean {
    return this.projects.filter(({ owesWarnings }) => owesWarnings).map(warn).length > 0;
  }

  /** A program that has a file: that of a project with a container, or else the file's own. */
  programOf(file: string): ts.Program | undefined {
    const known = this.projects.find(({ program }) => program?.getSourceFile(file))?.program;
    return known ?? unlessUnusable(() => this.#makeProgram(configFor(file)));
  }
}

function unlessUnusable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
