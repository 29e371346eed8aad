import { log } from '../../errors/log';
import { messageOf } from '../../errors/quoin-error';
import { close } from '../../scopes/close';
import type { ScopeState } from '../../scopes/state';
import type { Container } from '../../types/container';
import type { Extension } from '../../types/options';

/** Calls `fill`, then registers the container's extensions. If one throws, the container closes. */
export function withExtensions(root: ScopeState, fill: () => void): void {
  const { options } = root.runtime;
  const { extensions = [] } = options;
  const registered: Extension[] = [];
  // The oldest closers run last, so extensions hear of everything else closing.
  for (const extension of extensions)
    root.addCloser(undefined, () => registered.includes(extension) && extension.close?.());
  fill();
  try {
    for (const extension of extensions) {
      extension.register?.(root.handle as Container);
      registered.push(extension);
    }
  } catch (error) {
    close(root).catch((failure: unknown) => log(options, 'error', messageOf(failure)));
    throw error;
  }
}
