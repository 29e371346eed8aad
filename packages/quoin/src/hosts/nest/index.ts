/**
 * Uses Quoin's modules inside a NestJS application, and Nest's providers inside those modules.
 *
 * @module
 */
export { fromNest } from './from-nest';
export { quoinModule, type QuoinModuleOptions } from './quoin-module';
export { nestToken } from './token';
