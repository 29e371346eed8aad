import * as quoin from 'quoin';
import { createContainer } from 'quoin/mini';
import { app } from './container';
import { Knobs } from './keys';
import { member, screens } from './module';

/** The container that the page's address asks for, with what the tests need to change it. */
export async function controlled(): Promise<quoin.Resolver> {
  const container = location.search === '?small' ? createContainer({ modules: [screens] }) : app;
  await container.start();
  const turn = (knobs: object) => container.get(Knobs).update(knobs);
  Object.assign(globalThis, { quoin, app, member, turn });
  return container;
}
