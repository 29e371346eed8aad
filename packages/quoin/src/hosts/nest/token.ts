import type { InjectionToken } from '@nestjs/common';
import { keyName, type Key } from '../../index';
import { sharedAcrossCopies } from '../shared';

/**
 * Returns the token by which Nest knows a key, for `@Inject` and `useExisting`. A class is its own token, and
 * a Quoin token gets a symbol.
 */
export function nestToken(key: Key): InjectionToken {
  if (typeof key === 'function') return key;
  const symbols = sharedAcrossCopies('nest-tokens', () => new WeakMap<Key, symbol>());
  if (!symbols.has(key)) symbols.set(key, Symbol(keyName(key)));
  return symbols.get(key) as symbol;
}
