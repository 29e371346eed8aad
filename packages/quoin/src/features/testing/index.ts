export { checkModules, type CheckModulesOptions } from './check-modules';
export { mock, type MockProvider } from './mock';
export {
  containerFixture,
  createTestContainer,
  withTestContainer,
  type TestContainer,
  type TestContainerOptions,
} from './test-container';
