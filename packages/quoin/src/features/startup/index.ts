export { holdFor } from './hold';
export { limited } from './limited';
export { onAbort } from './on-abort';
export { inOrder } from './order';
export { runStartupTasks, runTasks, type StartupOptions, type StartupProgress } from './run';
export { asStep } from './steps';
export { startupTask, type StartupTaskOptions } from './task';
