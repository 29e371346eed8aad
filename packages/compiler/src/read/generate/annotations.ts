import ts from 'typescript';
import { roleOf, symbolAt } from '../infer/symbols';
import { findAll, locationOf } from '../project/program';
import { collect, Problem } from '../../shared/diagnostic';
import type { Diagnostic } from '../../shared/diagnostic';

const roles = ['single', 'factory', 'scoped', 'viewModel', 'module'] as const;

/** A class or method with one of Quoin's annotations. */
export interface Annotated {
  readonly role: (typeof roles)[number];
  readonly node: ts.ClassDeclaration | ts.MethodDeclaration;
  /** The class itself, or the one that has the method. */
  readonly owner: ts.ClassDeclaration;
  readonly name: string;
  /** The options as written. The kind of `@Scoped(kind)` is under `scope`. */
  readonly options: ReadonlyMap<string, ts.Expression>;
}

/** A mistake in the use of an annotation. */
export function misuse(node: ts.Node, message: string): Problem {
  return new Problem('INVALID_ANNOTATION', message, locationOf(node));
}

/** Whether a declaration is written with a keyword such as `static`. */
export function hasModifier(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

function optionsOf(written: ts.Expression | undefined): Map<string, ts.Expression> {
  if (!written) return new Map();
  const advice =
    'Write the options in place, as { name: value }, since they are read without running the code.';
  if (!ts.isObjectLiteralExpression(written)) throw misuse(written, advice);
  return new Map(
    written.properties.map((option) => {
      if (ts.isShorthandPropertyAssignment(option)) return [option.name.text, option.name];
      if (!ts.isPropertyAssignment(option) || ts.isComputedPropertyName(option.name))
        throw misuse(option, advice);
      return [option.name.text, option.initializer];
    }),
  );
}

function read(decorator: ts.Decorator, role: Annotated['role']): Annotated {
  const { expression: call, parent: node } = decorator;
  if (!ts.isCallExpression(call)) throw misuse(decorator, `Add parentheses: ${decorator.getText()}().`);
  const onClassOnly = role === 'module' || role === 'viewModel';
  const owner = ts.isMethodDeclaration(node) && !onClassOnly ? node.parent : node;
  if (!ts.isClassDeclaration(owner) || !ts.isSourceFile(owner.parent) || !owner.name) {
    const where = `a named class at the top level of a file${onClassOnly ? '' : ', or on a method of one'}`;
    throw misuse(decorator, `This annotation belongs on ${where}.`);
  }
  const annotated = node as Annotated['node'];
  if (
    !annotated.name ||
    !ts.isIdentifier(annotated.name) ||
    hasModifier(annotated, ts.ModifierFlags.NonPublicAccessibilityModifier)
  ) {
    throw misuse(decorator, 'A provider method must be public, and have a plain name.');
  }
  if (role !== 'module' && hasModifier(annotated, ts.ModifierFlags.Abstract)) {
    throw misuse(decorator, `${annotated.name.text} is abstract. Annotate the class that extends it.`);
  }

  const [first, second] = call.arguments;
  const options = optionsOf(role === 'scoped' ? second : first);
  if (role === 'scoped') {
    if (!first) throw misuse(decorator, 'Name the kind of scope: @Scoped(kind).');
    options.set('scope', first);
  }
  return { role, node: annotated, owner, name: annotated.name.text, options };
}

/** The annotated classes and methods of a file, in source order. */
export function annotationsIn(
  checker: ts.TypeChecker,
  source: ts.SourceFile,
  diagnostics: Diagnostic[],
): Annotated[] {
  const found = new Map<ts.Node, Annotated>();
  for (const decorator of findAll(source, ts.isDecorator)) {
    const { expression, parent } = decorator;
    const callee = ts.isCallExpression(expression) ? expression.expression : expression;
    const symbol = symbolAt(checker, callee);
    const role = roles.find((known) => known === roleOf(symbol));
    collect(diagnostics, () => {
      // Skipping it would silently drop the class from its module.
      if (!symbol && /\b(Single|Factory|Scoped|ViewModel|Module)$/.test(callee.getText())) {
        throw misuse(
          decorator,
          `${callee.getText()} does not resolve. Is it imported, and is quoin installed?`,
        );
      }
      if (!role) return;
      if (found.has(parent))
        throw misuse(decorator, "A class or method takes only one of Quoin's annotations.");
      found.set(parent, read(decorator, role));
    });
  }
  return [...found.values()];
}

/** An option that decides what is generated, and so must be written as `true` or `false`. */
export function isOn({ options }: Annotated, name: string): boolean {
  const written = options.get(name);
  if (!written || written.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (written.kind === ts.SyntaxKind.TrueKeyword) return true;
  throw misuse(written, `Write ${name} as true or false, since it is read without running the code.`);
}

/** An option that must be written as a string, or as an array of them. */
export function stringsOf({ options }: Annotated, name: string): ts.StringLiteralLike[] {
  const written = options.get(name);
  const items = written && ts.isArrayLiteralExpression(written) ? written.elements : written ? [written] : [];
  return items.map((item) => {
    if (ts.isStringLiteralLike(item)) return item;
    throw misuse(item, `Write ${name} as a string literal, since it is read without running the code.`);
  });
}
