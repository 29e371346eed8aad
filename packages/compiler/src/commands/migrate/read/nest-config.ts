// The settings of @nestjs/config: `registerAs` makes a function whose `KEY` is the token of what it returns.
import ts from 'typescript';
import type { Guard, Id, Unit } from '../model';
import { camelCase } from '../text';
import { lastName } from './nodes';
import type { Reading } from './reading';

function isOfPackage(reading: Reading, node: ts.Node, name: string): boolean {
  const symbol = reading.symbolOf(node);
  return symbol?.name === name && reading.packageOf(symbol.declarations?.[0]) === '@nestjs/config';
}

function idOfFactory(reading: Reading, written: ts.Expression): Id | undefined {
  const made = reading.within(() => reading.follow(written));
  const [first] =
    ts.isCallExpression(made) && isOfPackage(reading, made.expression, 'registerAs') ? made.arguments : [];
  const name = first && reading.text(first);
  if (name === undefined) return undefined;
  return reading.id(
    `text CONFIGURATION(${name})`,
    camelCase(/config/i.test(name) ? name : `${name} config`),
    `${written.getText()}.KEY`,
  );
}

/** The identifier that `settings.KEY` is. */
export function configId(reading: Reading, node: ts.Expression): Id | undefined {
  return ts.isPropertyAccessExpression(node) && node.name.text === 'KEY'
    ? idOfFactory(reading, node.expression)
    : undefined;
}

/** Defines the settings that an import of `ConfigModule` loads. They are the package's providers, so they are not counted. */
export function readConfig(
  reading: Reading,
  unit: Unit,
  node: ts.Expression,
  guards: readonly Guard[],
): void {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
  if (!isOfPackage(reading, node.expression.expression, 'ConfigModule')) return;
  const [first] = node.arguments;
  const list = lastName(node.expression) === 'forFeature' ? first : reading.members(first)?.get('load');
  let shared: Unit | undefined;
  for (const { node: callee } of list ? reading.items(list) : []) {
    const id = idOfFactory(reading, callee);
    if (!id) continue;
    shared = reading.sharedUnit('config');
    if (shared.entries.some((entry) => 'id' in entry && entry.id === id)) continue;
    const { gives, async } = reading.resultOf(callee, true);
    const type = gives && reading.checker.getAwaitedType(gives.type);
    // Its type says "a value or a promise" either way, so the function that it was made from has to tell.
    const source = (reading.within(() => reading.follow(callee)) as ts.CallExpression).arguments[1];
    const isAsync = source ? reading.resultOf(source, true).async : async;
    reading.register(
      shared,
      callee,
      [],
      () => id,
      () => ({
        lifetime: 'single',
        recipe: { kind: 'call', callee, args: [], isCast: true },
        gives: type && { type, site: callee, of: callee },
        async: isAsync,
        isPart: true,
      }),
    );
  }
  if (!shared) return;
  unit.entries.push({ unit: shared, site: node, guards });
  if (lastName(node.expression) === 'forRoot')
    reading.notes.push({
      site: node,
      message:
        'ConfigModule.forRoot() also reads .env files and validates them. Do that before you make the container.',
    });
}
