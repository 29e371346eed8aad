// The options that awilix-manager adds to a resolver: it builds some singletons at the start, and calls their hooks.
import ts from 'typescript';
import { refuse } from '../model';
import type { Details, Hook, Typed } from '../model';
import { hooksOf as methodsOf } from './classes';
import { excerpt } from './nodes';
import type { Reading } from './reading';

/** What a definition must do in the manager's place. */
export function hooksOf(
  reading: Reading,
  settings: ReadonlyMap<string, ts.Expression | string>,
  gives: Typed,
  lifetime: Details['lifetime'],
): Partial<Details> & { init: Hook[] } {
  const optionOf = (name: string): ts.Expression | undefined =>
    settings.get(name) as ts.Expression | undefined;
  const isDisabled = settings.has('enabled') && !reading.isOn(optionOf('enabled'));
  const hooks = (option: string): Hook[] => {
    const node = optionOf(option);
    if (!node || isDisabled) return [];
    const name =
      reading.text(node) ??
      (reading.functionOf(node)
        ? refuse(`its ${option} is a function. Call that in its definition`, 'feature')
        : reading.isOn(node) && option);
    // The manager does nothing that it is not switched on for.
    const isOn = new RegExp(`\\b${option}: true\\b`);
    const switches = reading.calls.filter((call) =>
      /fastifyAwilixPlugin/.test(call.arguments[0]?.getText() ?? ''),
    );
    const isRun =
      reading.sources.some(({ text }) => /new AwilixManager\(/.test(text) && isOn.test(text)) ||
      switches.some((call) => isOn.test(call.getText()));
    if (!name) return [];
    if (!isRun)
      refuse(`no awilix-manager with ${option}: true is in sight, so whether its hook runs cannot be told`);
    if (settings.has(`${option}Priority`) || lifetime !== 'single')
      refuse('awilix-manager runs its hooks in an order of its own. Use singleAsync and .onClose', 'feature');
    const found = option === 'eagerInject' && name === option ? [] : methodsOf(reading, gives, [name]);
    return found.length > 0 || option === 'eagerInject'
      ? found
      : refuse(`its type has no method for ${excerpt(node)}`, 'feature');
  };
  const init = [...hooks('eagerInject'), ...hooks('asyncInit')];
  const close = hooks('asyncDispose').map(({ name }) => name);
  if (close.length > 0 && settings.has('dispose'))
    refuse('it has two ways to be closed. Write one .onClose', 'feature');
  const isEager =
    !isDisabled && optionOf('eagerInject') && optionOf('eagerInject')?.kind !== ts.SyntaxKind.FalseKeyword;
  return {
    init,
    ...((isEager || init.length + close.length > 0) && {
      eager: true,
      async: init.some(({ async }) => async),
    }),
    ...(close.length > 0 && { close }),
  };
}
