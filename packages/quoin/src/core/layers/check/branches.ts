import { QuoinError } from '../../errors/quoin-error';
import type { Graph, GraphProblem } from '../../graph/graph';
import { mergeProperties } from '../../graph/properties';
import { tagOf } from '../../keys/keys';
import type { Choice } from '../../modules/choose';
import { walk } from '../../support/walk';
import type { Module } from '../../types/modules';
import type { ContainerOptions } from '../../types/options';
import { checkedPlan } from './checked-plan';

/** The properties that lead to one branch: that of its choice, and those of the choices around it. */
type Setting = readonly (readonly [property: string, branch: string])[];

/** The choices among `entries` and in all that they include, in load order. */
function choicesIn(entries: readonly unknown[]): Choice[] {
  const found = new Set<unknown>();
  const enter = (module: object): Module[] | false =>
    !found.has(module) &&
    found.add(module) &&
    (((module as Partial<Module>).entries ?? []).filter((entry) =>
      ['module', 'choice'].includes(tagOf(entry) as string),
    ) as Module[]);
  walk<object>({ entries }, enter, () => undefined);
  return [...found].filter((entry) => tagOf(entry) === 'choice') as Choice[];
}

function settingsIn(entries: readonly unknown[], around: Setting): Setting[] {
  return choicesIn(entries).flatMap(({ property, branches }) => {
    const fixed = around.find(([name]) => name === property);
    return Object.entries(branches).flatMap(([branch, module]) => {
      if (fixed && fixed[1] !== branch) return [];
      const setting: Setting = fixed ? around : [...around, [property, branch]];
      return [setting, ...settingsIn([module], setting)];
    });
  });
}

/** The problems that `chosen` does not have, and a container would if one `choose` went another way. */
export function problemsOfOtherBranches(options: ContainerOptions, chosen: Graph): GraphProblem[] {
  const settings = settingsIn(options.modules, []);
  const usual = mergeProperties(options.properties);
  // A choice that is open, or only met in another branch, takes its first, so that the graph is whole.
  for (const [property, branch] of settings.flat().reverse())
    usual.set(property, chosen.choices.get(property) ?? branch);
  const known = new Set(chosen.problems.map(({ error }) => error.message));
  return settings.flatMap((setting) => {
    if (setting.every(([property, branch]) => chosen.choices.get(property) === branch)) return [];
    const properties = new Map([...usual, ...setting]);

    const when = setting.map(([property, branch]) => `"${property}" is ${branch}`).join(' and ');
    return checkedPlan(options, properties).graph.problems.flatMap(({ error, nodes }) => {
      const { code, reason, steps, message } = error;
      if (code.endsWith('_PROPERTY') || known.has(message)) return [];
      known.add(message);
      return { nodes, error: new QuoinError(code, `${reason}\n  when: ${when}`, { steps }) };
    });
  });
}
