import { QuoinError } from '../../core';

/** A numeric option, which may be `Infinity`. */
export function atLeast(least: number, name: string, given: number): number {
  if (typeof given === 'number' && given >= least) return given;
  throw invalidOption(`"${name}" must be a number, ${least} or more.`);
}

export function invalidOption(message: string): QuoinError {
  return new QuoinError('INVALID_TENANCY_OPTION', message);
}
