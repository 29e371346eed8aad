import type { Definition, Spec } from '../definitions/definition';
import { keyName, type QuoinError } from '../errors/quoin-error';
import { CYCLE_HINT, isKey, tagOf } from '../keys/keys';
import type { ScopeKind } from '../keys/scope-kind';
import type { Choice } from '../modules/choose';
import type { Module, Within } from '../modules/module';
import type { GraphDraft } from './graph';
import { Draft } from './node';

/** What is wrong with a definition taken alone, if anything. */
function faultOf(spec: Spec, kind: ScopeKind | undefined): string | false | undefined {
  const { lifetime, key, create } = spec;
  if (!isKey(key) || (spec.binds.length && !spec.binds.every(isKey)))
    return `has a key that is no class or token. ${CYCLE_HINT}`;
  if (!Array.isArray(spec.deps)) return 'needs an array of deps.';
  const mayConstructKey = lifetime !== 'decorator' && !spec.async;
  if (lifetime !== 'supplied' && typeof (create ?? (mayConstructKey && key)) !== 'function') {
    return 'needs a create function.';
  }
  if (spec.onFinish && lifetime !== 'scoped') return 'cannot have .onFinish(): only a scoped definition can.';
  if (spec.spread && spec.private) return 'cannot be private: all() sees only what is public.';
  if (kind ? lifetime === 'single' : lifetime === 'scoped' || lifetime === 'supplied') {
    return `is ${lifetime}, so it belongs ${kind ? 'outside' : 'inside'} within().`;
  }
  return spec.eager && lifetime !== 'single' && 'cannot be eager: only a single can.';
}

/** Lists every definition in load order: top to bottom, and a module once, at its first place. */
export function flatten(graph: GraphDraft, properties: ReadonlyMap<string, unknown>): void {
  const seen = new Set<Module>();

  const visit = (entries: readonly unknown[], module?: Module, kind?: ScopeKind): void =>
    entries.forEach((entry, at) => {
      const tag = tagOf(entry);
      let fault;
      if (tag === 'definition' && module) {
        const { spec } = entry as Definition;
        fault = faultOf(spec, kind);
        if (fault) fault = `(${keyName(spec.key)}) ${fault}`;
        else graph.listed.push(new Draft(spec, module, kind));
      } else if (tag === 'module' && !kind) {
        const included = entry as Module;
        if (seen.has(included)) return;
        seen.add(included);
        visit(included.entries, included);
      } else if (tag === 'choice') {
        const { property, branches, pick } = entry as Choice;
        let branch;
        try {
          branch = pick(properties.get(property));
        } catch (error) {
          graph.report((error as QuoinError).code, (error as QuoinError).reason);
        }
        graph.choices.set(property, branch);
        if (branch !== undefined) visit([branches[branch]], module);
      } else if (
        tag === 'within' &&
        module &&
        !kind &&
        (entry as Within).kinds.every((k) => tagOf(k) === 'scope')
      ) {
        for (const each of (entry as Within).kinds) visit((entry as Within).entries, module, each);
      } else {
        const expected = kind ? 'definition' : module ? 'definition, module or within(scope kind)' : 'module';
        fault = `is ${entry ? `no ${expected}` : String(entry)}. ${CYCLE_HINT}`;
      }
      if (fault) {
        const place =
          (kind ? `within(${kind.name}) in ` : '') + (module ? `module "${module.name}"` : 'modules');
        graph.report('INVALID_DEFINITION', `Entry [${at}] of ${place} ${fault}`);
      }
    });

  visit(graph.modules);
}
