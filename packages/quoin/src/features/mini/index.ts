/**
 * The small container, for browsers and phones. It takes the same modules as the full one.
 *
 * @module
 */
export {
  createMiniContainer as createContainer,
  type MiniContainer,
  type MiniContainerOf as ContainerOf,
  type MiniOptions,
} from '../../core';
