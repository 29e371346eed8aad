import { QuoinError } from '../errors/quoin-error';
import { tagOf } from '../keys/keys';
import type { Choice } from '../modules/choose';
import type { Module } from '../modules/module';
import type { ContainerOptions } from '../types/options';
import type { Graph, GraphProblem } from './graph';
import { buildGraph } from './index';
import { mergeProperties } from './properties';

/** The properties that lead to one branch: that of its choice, and those of the choices around it. */
type Setting = readonly (readonly [property: string, branch: string])[];

function settingsIn(entries: readonly unknown[], around: Setting, seen: Set<unknown>): Setting[] {
  return entries.flatMap((entry) => {
    if (seen.has(entry)) return [];
    seen.add(entry);
    if (tagOf(entry) === 'module') return settingsIn((entry as Module).entries, around, seen);
    if (tagOf(entry) !== 'choice') return [];
    const { property, branches } = entry as Choice;
    const fixed = around.find(([name]) => name === property);
    return Object.entries(branches).flatMap(([branch, module]) => {
      if (fixed && fixed[1] !== branch) return [];
      const setting: Setting = fixed ? around : [...around, [property, branch]];
      return [setting, ...settingsIn([module], setting, new Set())];
    });
  });
}

/** The problems that `chosen` does not have, and a container would if one `choose` went another way. */
export function problemsOfOtherBranches(options: ContainerOptions, chosen: Graph): GraphProblem[] {
  const settings = settingsIn(options.modules, [], new Set());
  const known = new Set(chosen.problems.map(({ error }) => error.message));
  return settings.flatMap((setting) => {
    if (setting.every(([property, branch]) => chosen.choices.get(property) === branch)) return [];
    const properties = mergeProperties(options.properties);
    // A choice that is open, or only met in this branch, takes its first, so that the graph is whole.
    for (const [property, branch] of settings.flat().reverse()) {
      if (chosen.choices.get(property) === undefined) properties.set(property, branch);
    }
    for (const [property, branch] of setting) properties.set(property, branch);

    const when = setting.map(([property, branch]) => `"${property}" is ${branch}`).join(' and ');
    return buildGraph(options, properties).problems.flatMap(({ error, nodes }) => {
      const { code, reason, steps, message } = error;
      if (code.endsWith('_PROPERTY') || known.has(message)) return [];
      known.add(message);
      return { nodes, error: new QuoinError(code, `${reason}\n  when: ${when}`, { steps }) };
    });
  });
}
