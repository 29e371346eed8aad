/**
 * Makes a container faster, by generating code for the definitions that it builds most often.
 *
 * @module
 */
export { compiledWiring, type CompiledWiring } from './wiring';
