/**
 * Runs a container as a Node.js process, and reads settings from the environment and from files.
 *
 * @module
 */
export { currentScope, runInScope } from './current-scope';
export { readEnvFile } from './env-file';
export { readEnvironment, type EnvironmentOptions } from './environment';
export { readJsonFile } from './json-file';
export { readPropertiesFile } from './properties-file';
export { runApp } from './run-app';
export type { FileOptions } from './text-file';
