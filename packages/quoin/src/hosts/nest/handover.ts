import { Logger, type InjectionToken } from '@nestjs/common';
import { QuoinError } from '../../index';

const PATIENCE_MS = 10_000;

/** Passes Nest's providers to a container, whichever of the two gets to one first. */
export class Handover {
  /** Whether a Nest application has taken the container in. */
  isHosted = false;
  readonly #slots = new Map<InjectionToken, { promise: Promise<unknown>; fill(instance: unknown): void }>();

  /** The provider, once Nest has built it. */
  async take(provider: InjectionToken, name: string): Promise<unknown> {
    if (!this.isHosted) {
      throw new QuoinError(
        'MISSING_DEFINITION',
        `${name} comes from Nest, and no Nest application has this container. Import quoinModule({ container }) in one.`,
      );
    }
    // Neither container sees a cycle that runs through both, and each would wait for the other in silence.
    const timer = setTimeout(() => {
      new Logger('Quoin').warn(
        `Still waiting for Nest to build ${name}. If it needs a key of Quoin's that needs it, that is a cycle.`,
      );
    }, PATIENCE_MS);
    return this.#slot(provider).promise.finally(() => clearTimeout(timer));
  }

  /** Hands a provider over. */
  give(provider: InjectionToken, instance: unknown): void {
    this.#slot(provider).fill(instance);
  }

  #slot(provider: InjectionToken): { promise: Promise<unknown>; fill(instance: unknown): void } {
    let slot = this.#slots.get(provider);
    if (!slot) {
      let fill: (instance: unknown) => void = () => {};
      const promise = new Promise((resolve) => (fill = resolve));
      this.#slots.set(provider, (slot = { promise, fill }));
    }
    return slot;
  }
}
