import { defineScope, runStartupTasks, type MiniContainer, type Scope, type StartupProgress } from 'quoin';
import { CurrentShop, type Shop } from './shop';

/** Holds all that belongs to one shop on a device: its books, its cart, its screens' view models. */
export const ShopScope = defineScope('shop');

/**
 * Starts the container if need be, opens a scope for the shop and runs its start-up tasks.
 * The caller closes the scope, or else the container does.
 */
export async function openShop(
  app: MiniContainer,
  shop: Shop,
  onProgress?: (progress: StartupProgress) => void,
): Promise<Scope> {
  await app.start();
  const scope = app.createScope(ShopScope).supply(CurrentShop, shop);
  try {
    await runStartupTasks(scope, { onProgress });
    return scope;
  } catch (error) {
    await scope.close();
    throw error;
  }
}
