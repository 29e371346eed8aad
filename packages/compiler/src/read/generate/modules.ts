import { posix } from 'node:path';
import ts from 'typescript';
import { symbolAt } from '../infer/symbols';
import { system } from '../project/config';
import { collect } from '../../shared/diagnostic';
import type { Diagnostic } from '../../shared/diagnostic';
import { isOn, misuse, stringsOf } from './annotations';
import type { Annotated } from './annotations';

/** A module to be written. */
export interface ModulePlan {
  /** The `@Module` class. The default module has none. */
  readonly annotation?: Annotated;
  readonly name: string;
  readonly exportName: string;
  readonly file: string;
  readonly discover: boolean;
  readonly includes: (ModulePlan | ts.Expression)[];
  readonly definitions: Annotated[];
}

const fileOf = ({ node }: Annotated): string => node.getSourceFile().fileName;

function planOf(annotation: Annotated): ModulePlan {
  const stem = annotation.name
    .replace(/(?<=.)Module$/, '')
    .replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (head) => head.toLowerCase());
  return {
    annotation,
    name: stringsOf(annotation, 'name')[0]?.text ?? stem,
    exportName: `${stem}Module`,
    file: fileOf(annotation).replace(/\.([cm]?)tsx?$/, '.generated.$1ts'),
    discover: isOn(annotation, 'discover'),
    includes: [],
    definitions: [],
  };
}

/** Records which module scans each path. */
function claim(scanned: Map<string, ModulePlan>, plan: ModulePlan, annotation: Annotated): void {
  for (const written of stringsOf(annotation, 'scan')) {
    const path = posix.join(posix.dirname(fileOf(annotation)), written.text).replace(/\/$/, '');
    if (!system.directoryExists(path) && !system.fileExists(path)) {
      throw misuse(written, 'There is no such folder or file to scan. The path is relative to this file.');
    }
    const rival = scanned.get(path);
    if (rival && rival !== plan)
      throw misuse(written, `${rival.annotation?.name} scans this too. Include that module instead.`);
    scanned.set(path, plan);
  }
}

function includesOf(
  checker: ts.TypeChecker,
  annotation: Annotated,
  plans: Map<ts.Node, ModulePlan>,
): ModulePlan['includes'] {
  const written = annotation.options.get('includes');
  if (!written) return [];
  if (!ts.isArrayLiteralExpression(written)) throw misuse(written, 'Write includes in place, as an array.');
  return written.elements.map((element) => {
    const declaration = symbolAt(checker, element)?.valueDeclaration;
    if (!declaration || !ts.isClassDeclaration(declaration)) return element;
    const plan = plans.get(declaration);
    if (plan) return plan;
    throw misuse(
      element,
      `${element.getText()} is no @Module class of this project. From another package, include its generated module.`,
    );
  });
}

/** Puts each module after those that it includes, which is the order that constants in one file need. */
function inIncludeOrder(plans: Iterable<ModulePlan>): ModulePlan[] {
  const ordered = new Set<ModulePlan>();
  const visit = (plan: ModulePlan, path: ModulePlan[]): void => {
    if (path.includes(plan)) {
      const loop = [...path.slice(path.indexOf(plan)), plan]
        .map(({ annotation }) => annotation?.name)
        .join(' -> ');
      throw misuse(
        plan.annotation?.owner.name as ts.Node,
        `These modules include each other: ${loop}. Remove one include.`,
      );
    }
    if (ordered.has(plan)) return;
    for (const include of plan.includes) if ('exportName' in include) visit(include, [...path, plan]);
    ordered.add(plan);
  };
  for (const plan of plans) visit(plan, []);
  return [...ordered];
}

/** Gives each definition to its module: a method's class, the nearest scan of a class's file, or `fallback`. */
export function planModules(
  checker: ts.TypeChecker,
  annotated: readonly Annotated[],
  fallback: ModulePlan,
  diagnostics: Diagnostic[],
): ModulePlan[] {
  const plans = new Map<ts.Node, ModulePlan>();
  const scanned = new Map<string, ModulePlan>();
  const modules = annotated.filter(({ role }) => role === 'module');
  for (const annotation of modules) {
    collect(diagnostics, () => {
      const plan = planOf(annotation);
      plans.set(annotation.owner, plan);
      claim(scanned, plan, annotation);
    });
  }
  for (const annotation of modules) {
    collect(diagnostics, () =>
      plans.get(annotation.owner)?.includes.push(...includesOf(checker, annotation, plans)),
    );
  }

  const scanning = (path: string): ModulePlan =>
    scanned.get(path) ?? (posix.dirname(path) === path ? fallback : scanning(posix.dirname(path)));
  for (const definition of annotated.filter(({ role }) => role !== 'module')) {
    const { node, owner } = definition;
    const plan = node === owner ? scanning(fileOf(definition)) : plans.get(owner);
    if (plan) plan.definitions.push(definition);
    else if (!modules.some((module) => module.owner === owner)) {
      diagnostics.push(
        misuse(node.name as ts.Node, `Put @Module() on ${owner.name?.text}, which has this provider method.`)
          .diagnostic,
      );
    }
  }
  return collect(diagnostics, () => inIncludeOrder(plans.values())) ?? [];
}
