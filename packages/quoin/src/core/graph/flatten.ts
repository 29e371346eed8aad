import type { Definition, Spec } from '../definitions/definition';
import { FORMAT, tooNew } from '../definitions/format';
import { keyName, type QuoinError } from '../errors/quoin-error';
import { isKey, tagOf } from '../keys/keys';
import type { Choice } from '../modules/choose';
import type { Module, Within } from '../types/modules';
import type { ScopeKind } from '../types/scope-kind';
import type { Graph } from './graph';
import { nodeOf } from './node';

/** The part of a definition that is wrong, taken alone, if any is. */
function flawOf(graph: Graph, spec: Spec, kind: ScopeKind | undefined): string | false | undefined {
  const { lifetime, key, create, async } = spec;
  const form = async ? 'async' : lifetime === 'decorator' && lifetime;
  if (!isKey(key) || (spec.binds.length && !spec.binds.every(isKey))) return 'key';
  if (!Array.isArray(spec.deps)) return 'deps';
  if (lifetime !== 'supplied' && typeof (create ?? (!form && key)) !== 'function') return 'create';
  if (form && !graph.form(form, spec)) return 'form';
  if ((spec.onFinish ?? spec.afterFinish) && lifetime !== 'scoped') return 'onFinish';
  if (spec.spread && spec.private) return 'private';
  if (kind ? lifetime === 'single' : lifetime === 'scoped' || lifetime === 'supplied') return 'place';
  return spec.eager && lifetime !== 'single' && 'eager';
}

/** A list of entries, where it stands, and how many of them have been read. */
interface Reading {
  readonly entries: readonly unknown[];
  readonly module?: Module | undefined;
  readonly kind?: ScopeKind;
  at?: number;
}

/** Lists every definition in load order: top to bottom, and a module once, at its first place. */
export function flatten(
  graph: Graph,
  modules: readonly Module[],
  properties: ReadonlyMap<string, unknown>,
): void {
  const seen = new Set<unknown>();
  // Its own stack, so that modules may nest to any depth.
  const stack: Reading[] = [{ entries: modules }];

  const read = (entry: unknown, at: number, { module, kind }: Reading): void => {
    const tag = tagOf(entry);
    let flaw;
    if (tag === 'definition' && module) {
      const { spec } = entry as Definition;
      if ((spec.since ?? 0) > FORMAT) return graph.report(tooNew(`${keyName(spec.key)} in "${module.name}"`));
      flaw = flawOf(graph, spec, kind);
      if (!flaw) return void graph.listed.push(nodeOf(spec, module, kind));
    } else if (tag === 'module' && !kind) {
      if (!seen.has(entry)) stack.push({ entries: (entry as Module).entries, module: entry as Module });
      return void seen.add(entry);
    } else if (tag === 'choice') {
      const { property, branches, pick } = entry as Choice;
      let branch;
      try {
        branch = pick(properties.get(property));
        stack.push({ entries: [branches[branch]], module });
      } catch (error) {
        graph.report([(error as QuoinError).code, (error as QuoinError).reason]);
      }
      return void graph.choices.set(property, branch);
    } else if (
      tag === 'within' &&
      module &&
      !kind &&
      (entry as Within).kinds.every((each) => tagOf(each) === 'scope')
    ) {
      const { kinds, entries } = entry as Within;
      return [...kinds].reverse().forEach((each) => stack.push({ entries, module, kind: each }));
    } else flaw = kind ? 'definition' : module ? 'entry' : 'module';
    const place = (kind ? `within(${kind.name}) in ` : '') + (module ? `module "${module.name}"` : 'modules');
    graph.report(graph.invalid(`Entry [${at}] of ${place}`, entry, flaw));
  };

  for (let top; (top = stack[stack.length - 1]);) {
    const at = top.at ?? 0;
    top.at = at + 1;
    if (at < top.entries.length) read(top.entries[at], at, top);
    else stack.pop();
  }
}
