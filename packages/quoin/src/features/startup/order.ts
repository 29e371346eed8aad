import { QuoinError } from '../../core';

interface Step {
  readonly name: string;
  readonly after?: readonly string[];
}

/** Tasks or services, each after those that it names. Throws if a name is unknown or they wait for each other. */
export function inOrder<Task extends Step>(
  tasks: readonly Task[],
  noun: 'Start-up task' | 'Service',
): Task[] {
  const code = noun === 'Service' ? 'INVALID_SERVICES' : 'INVALID_TASKS';
  // As with any definition, a scope's task takes the place of an outer one of the same name.
  const byName = new Map(tasks.map((task) => [task.name, task]));
  const ordered = new Set<Task>();
  const visit = (task: Task, path: readonly string[]): void => {
    if (ordered.has(task)) return;
    if (path.includes(task.name)) {
      const loop = [...path.slice(path.indexOf(task.name)), task.name].join(' -> ');
      throw new QuoinError(code, `${noun}s wait for each other: ${loop}. Remove one "after".`);
    }
    for (const name of task.after ?? []) {
      const earlier = byName.get(name);
      if (!earlier) {
        throw new QuoinError(
          code,
          `${noun} "${task.name}" comes after "${name}", which no module contributes here. Add its module, or correct the name.`,
        );
      }
      visit(earlier, [...path, task.name]);
    }
    ordered.add(task);
  };
  byName.forEach((task) => visit(task, []));
  return Array.from(ordered);
}
