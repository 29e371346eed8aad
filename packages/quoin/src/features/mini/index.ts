export { createMiniContainer as createContainer, type MiniContainer, type MiniOptions } from '../../core';
