import type { ContainerOptions, LogLevel } from '../types/options';

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

export function log(options: ContainerOptions, level: LogLevel, message: string): void {
  if (LEVELS.indexOf(level) < LEVELS.indexOf(options.logLevel ?? 'warn')) return;
  (options.logger ?? globalThis.console)?.[level]?.(`quoin: ${message}`);
}
