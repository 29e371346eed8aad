import { createContainer, defineModule, QuoinError, token } from 'quoin';
import type { Container, ContainerOptions, ModuleEntry, Token } from 'quoin';

/** A key that `tsc` knows nothing of, for graphs that are wrong on purpose. */
export const key = <T = any>(name: string): Token<T> => token(name).of<T>();

/** An unchecked container of one module. */
export function containerOf(entries: ModuleEntry[], options: Partial<ContainerOptions> = {}): Container {
  return createContainer({ modules: [defineModule('test', entries)], ...options } as ContainerOptions);
}

export function thrown(run: () => unknown): QuoinError {
  try {
    run();
  } catch (error) {
    if (error instanceof QuoinError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}

export async function rejection(promise: Promise<unknown>): Promise<QuoinError> {
  const error = await promise.then(
    () => new Error('Nothing was rejected.'),
    (reason) => reason,
  );
  if (error instanceof QuoinError) return error;
  throw error;
}

/** The problems that `createContainer` finds. */
export function problemsOf(entries: ModuleEntry[], options: Partial<ContainerOptions> = {}): QuoinError[] {
  return thrown(() => containerOf(entries, options)).errors as QuoinError[];
}

/** A promise that the test settles. */
export function gate<T = void>() {
  let open!: (value: T) => void;
  let fail!: (error: unknown) => void;
  const promise = new Promise<T>((resolve, reject) => ([open, fail] = [resolve, reject]));
  return { promise, open, fail };
}

/** Lets every promise that can settle do so. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

export const fail = (error: unknown) => (): never => {
  throw error;
};

/** Work that never ends. */
export const never = () => new Promise<never>(() => {});
