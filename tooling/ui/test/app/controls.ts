import * as quoin from 'quoin';
import { app } from './container';
import { Knobs } from './keys';
import { member, screens } from './module';

/** The container that the page's address asks for, with what the tests need to change it. */
export async function controlled(): Promise<quoin.Resolver> {
  const container = location.search === '?small' ? app : quoin.createContainer({ modules: [screens] });
  await container.start();
  const turn = (knobs: object) => container.get(Knobs).update(knobs);
  Object.assign(globalThis, { quoin, app: container, member, turn });
  return container;
}
