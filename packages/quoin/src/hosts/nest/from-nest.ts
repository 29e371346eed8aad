import type { InjectionToken } from '@nestjs/common';
import {
  defineModule,
  keyName,
  single,
  singleAsync,
  token,
  value,
  type Key,
  type Module,
  type Token,
} from '../../index';
import { sharedAcrossCopies } from '../shared';
import { Handover } from './handover';
import { nestToken } from './token';

/** The keys by which a Nest application finds what a container wants of it, and hands that over. */
export const keys = /* @__PURE__ */ sharedAcrossCopies('nest-keys', () => {
  const handover: Token<Handover> = token('NestHandover').of<Handover>();
  return {
    handover,
    wanted: token('WantedFromNest').of<InjectionToken>(),
    module: defineModule('nest', [single(handover, [], () => new Handover())]),
  };
});

/** Defines a key as one of Nest's providers: by default, the one with the same class. Nest keeps it, and closes it. */
export function fromNest<K extends Key>(
  key: K,
  provider?: InjectionToken,
): Module<ReturnType<typeof value<K>>['~provides'], never> {
  const wanted = provider ?? nestToken(key);
  return defineModule('nest', [
    keys.module,
    value(token(`${keyName(key)} of Nest`).of<InjectionToken>(), wanted).bind(keys.wanted),
    singleAsync(key as Key, [keys.handover], (handover) => handover.take(wanted, keyName(key))).onClose(
      () => {},
    ),
  ]) as never;
}
