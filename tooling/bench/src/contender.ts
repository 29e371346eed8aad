import { classOf, type Service } from './graphs';

/**
 * A container, as the source text that its user would write. Text, because one generic adapter for all
 * classes would give every factory function the same call site, which no real program does.
 */
export interface Contender {
  readonly name: string;
  readonly role: 'quoin' | 'mini' | 'hand' | 'peer' | 'compiled' | 'baseline';
  readonly imports: string;
  /** Statements that define the services and leave the container in `c`. */
  wire(services: readonly Service[]): string;
  /** An expression for a service's key. */
  key(name: string): string;
  /** An expression for the instance of a key, from `c`. */
  get(key: string): string;
  /** Statements that open a scope on `c`, supply `req`, leave `top` in `result`, and close the scope. */
  request(services: readonly Service[]): string;
}

export const lines = (services: readonly Service[], line: (service: Service) => string): string =>
  services.map(line).join('\n');

export const quoted = (name: string): string => `'${name}'`;

/** `new Class(...)`, with each dependency written by `argument`. */
export const construct = ({ name, deps }: Service, argument: (dep: string) => string = String): string =>
  `new ${classOf(name)}(${deps.map(argument).join(', ')})`;

export const atRoot = (services: readonly Service[]): Service[] =>
  services.filter(({ life }) => life === 'single' || life === 'factory');

export const scopedOnes = (services: readonly Service[]): Service[] =>
  services.filter(({ life }) => life === 'scoped');

export const registered = (services: readonly Service[]): Service[] =>
  services.filter(({ life }) => life !== 'supplied');
