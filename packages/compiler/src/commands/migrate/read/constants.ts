// Asks the evaluator of `quoin check` what a value is, in the turn that is being read.
import ts from 'typescript';
import { Choices } from '../../../read/evaluate/choices';
import type { Context, Intrinsics } from '../../../read/evaluate/context';
import { Evaluator } from '../../../read/evaluate/evaluator';
import type { Sources } from '../../../read/evaluate/sources';
import { absent, Callable, Unknown } from '../../../read/evaluate/values';
import { restItems, type Tracer } from './tracer';

/** What an evaluation gave, and whether that depended on the turn. */
export interface Constant {
  readonly value: unknown;
  readonly isOfTurn: boolean;
}

/**
 * Works a value out, or gives `undefined` where only run time knows it. With `keepsSettings`, the variables of files
 * count as unknown, so that a condition on one is copied, and goes on following it.
 */
export function constantOf(
  tracer: Tracer,
  sources: Sources,
  work: (context: Context) => unknown,
  keepsSettings = false,
): Constant | undefined {
  let isOfTurn = false;
  const intrinsics: Intrinsics = {
    declaration(node, read) {
      if (!keepsSettings || !ts.isVariableDeclaration(node)) return absent;
      const value = read();
      return value instanceof Callable ? value : new Unknown(node);
    },
    member: (_owner, _name, site) => new Unknown(site),
    returned: (value) => value,
  };
  const given = (node: ts.Node): ts.Expression | undefined => {
    const isOfThis =
      ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
    const found = isOfThis ? tracer.step(node) : ts.isClassLike(node) ? undefined : tracer.given(node);
    if (!found || restItems(found) || !ts.isExpression(found)) return undefined;
    isOfTurn = true;
    return found;
  };
  const choices = new Choices();
  const evaluator = new Evaluator({ sources, given }, choices, intrinsics);
  const value = tracer.within(() => choices.without(() => work(evaluator), absent));
  return value === absent || value instanceof Unknown ? undefined : { value, isOfTurn };
}
