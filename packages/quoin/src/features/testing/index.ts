/**
 * A container for each test, with fakes and mocks. It works with any test runner.
 *
 * @module
 */
export { checkModules, type CheckModulesOptions } from './check-modules';
export { mock, type MockProvider } from './mock';
export {
  containerFixture,
  createTestContainer,
  withTestContainer,
  type TestContainer,
  type TestContainerOptions,
} from './test-container';
