export { compiledWiring, type CompiledWiring } from './wiring';
