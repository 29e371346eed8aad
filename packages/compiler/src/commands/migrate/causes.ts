/** Why wiring is not converted, each with what to do about it. */
export const causes = {
  'run-time': {
    title: 'Only run time knows an identifier, a class or a list',
    fix: 'Make it a constant and migrate again, or write the definition.',
  },
  'not-exported': {
    title: 'Something that the wiring needs is not exported',
    fix: 'Export it, and migrate again.',
  },
  container: {
    title: 'The code keeps or uses the old container',
    fix: 'Give it what it looks up as deps, or give it the Resolver.',
  },
  variable: {
    title: 'The code uses something that cannot move to another file',
    fix: 'Export it or give it a definition of its own, and migrate again.',
  },
  'control-flow': {
    title: 'When it is registered cannot be written as a condition',
    fix: "Write the definition, with its condition, in the module's list.",
  },
  child: {
    title: 'It depends on which child container is asked',
    fix: 'Define it within a scope, and supply what differs. See "Plug-in designs" in the manual.',
  },
  repeated: {
    title: 'An identifier is registered more than once',
    fix: 'Keep one, mark the last .override(), or give each a qualifier.',
  },
  cycle: {
    title: 'It is in a cycle',
    fix: 'Have one class take a function, and pass it lazy().',
  },
  constructor: {
    title: 'What a class or function takes cannot be read',
    fix: 'Write the definition, with its deps.',
  },
  feature: {
    title: 'Quoin has no direct counterpart of a feature',
    fix: 'Write the definition as its reason says.',
  },
} as const;

/** The name of one cause. */
export type Cause = keyof typeof causes;
