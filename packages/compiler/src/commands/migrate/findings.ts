// What a migration leaves to do, and how much it did.
import ts from 'typescript';
import { locationOf } from '../../read/project/program';
import { formatLocation, type Diagnostic } from '../../shared/diagnostic';
import { causes, type Cause } from './causes';
import { registrationsOf } from './model';
import type { Need, Registration } from './model';
import { needsOf } from './needs';
import { areExclusive } from './read/conditions';
import { excerpt, unwrap } from './read/nodes';
import type { Reading } from './read/reading';
import { grouped } from './text';

/** The registrations that were not converted for one cause. */
export interface Refusals {
  readonly cause: Cause;
  readonly title: string;
  readonly fix: string;
  readonly registrations: readonly { readonly location: string; readonly message: string }[];
}

/** A warning at a place. */
export const note = (code: string, site: ts.Node, message: string): Diagnostic => ({
  severity: 'warning',
  code,
  message,
  location: locationOf(site),
});

/** One need of each thing that definitions need and nothing in the project registers. */
export function unregistered(reading: Reading): Need[] {
  const units = [...reading.units.values()].map(registrationsOf);
  const defined = new Set(units.flat().flatMap((one) => (one.private ? [] : one.id)));
  const needs = units.flatMap((own) => {
    const neighbours = new Set(own.map(({ id }) => id));
    return own
      .filter(({ problem }) => !problem)
      .flatMap((one) => needsOf(reading, one))
      .filter(({ id }) => !neighbours.has(id) && !defined.has(id))
      .filter(({ how }) => how === 'one' || how === 'lazy' || reading.dialect.repeats === 'separate');
  });
  return [...grouped(needs, ({ id }) => id).values()].map(([first]) => first as Need);
}

/** What to do about something that nothing registers. */
export function describeUnregistered({ dialect }: Reading, { id }: Need): string {
  const fix =
    dialect.repeats === 'separate'
      ? 'If a module that stays with Nest provides it, add fromNest() for it'
      : 'Define it';
  return `${id.written} is asked for, and no registration of it can be seen from here. ${fix}.`;
}

/** Why a registration was not converted, and what else its definition must do. */
export function describeProblem({ problem, facts = [] }: Registration): string {
  return `${problem?.reason}.${facts.length > 0 ? ` Keep in mind that ${facts.join(', and ')}.` : ''}`;
}

/** The registrations that the old container gets, each as its cases: one that depends on a condition counts once. */
function counted(reading: Reading): Registration[][] {
  const all = [...reading.units.values()]
    .flatMap(registrationsOf)
    .filter(({ isPart, problem }) => !isPart || problem);
  const split = (groups: Registration[][], keyOf: (one: Registration) => unknown): Registration[][] =>
    groups.flatMap((same) => [...grouped(same, keyOf).values()]);
  const direct = split(
    split([all.filter(({ via }) => !via)], ({ written }) => written),
    ({ serial }) => serial,
  );
  const inHelpers = split([all.filter(({ via }) => via)], ({ via }) => via);
  const groups = [
    ...split(direct, ({ id }) => id),
    ...split(inHelpers, ({ id }) => id).flatMap(alternatives),
  ];
  const order = new Map(all.map((one, at) => [one, at]));
  return groups.sort(([a], [b]) => (order.get(a as Registration) ?? 0) - (order.get(b as Registration) ?? 0));
}

/** What one call of a helper registers for one identifier. Branches of which only one runs are one registration. */
function alternatives(same: readonly Registration[]): Registration[][] {
  const groups: Registration[][] = [];
  for (const one of same) {
    const isUncounted = !one.id || one.problem?.isUncounted;
    const group = groups.find(
      (others) => isUncounted || others.every(({ guards }) => areExclusive(guards, one.guards)),
    );
    if (group) group.push(one);
    else groups.push([one]);
  }
  return groups;
}

/** The figures of a migration, and its refusals: each as an error, and grouped by cause. */
export function tally(reading: Reading): {
  registrations: number;
  converted: number;
  isExact: boolean;
  errors: Diagnostic[];
  refusals: Refusals[];
} {
  const all = counted(reading);
  const failed = all.flatMap((cases) => cases.find(({ problem }) => problem) ?? []);
  const messageOf = (one: Registration): string =>
    `${one.id?.name ?? 'A registration'} was not converted: ${describeProblem(one)}`;
  const refusals = [...grouped(failed, ({ problem }) => problem?.cause as Cause)].map(([cause, same]) => ({
    cause,
    ...causes[cause],
    registrations: same.map((one) => ({
      location: formatLocation(locationOf(one.site)),
      message: messageOf(one),
    })),
  }));
  return {
    registrations: all.length,
    converted: all.length - failed.length,
    isExact: reading.isWhole && !failed.some(({ id, problem }) => !id || problem?.isUncounted),
    errors: failed.map((one) => ({ ...note('NOT_CONVERTED', one.site, messageOf(one)), severity: 'error' })),
    refusals: refusals.sort((a, b) => b.registrations.length - a.registrations.length),
  };
}

/** The look-ups in the old container that are outside the wiring, and so have no new form yet. */
export function lookupsLeft(reading: Reading): { location: string; code: string }[] {
  const isCradle = (node: ts.Node): boolean =>
    ts.isPropertyAccessExpression(node) &&
    node.name.text === 'cradle' &&
    reading.isContainer(unwrap(node.expression));
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (reading.wiring.has(node)) return;
    if (isCradle(node)) found.push(ts.isStatement(node.parent) ? node : node.parent);
    else if (
      ts.isCallExpression(node) &&
      node.arguments.length > 0 &&
      reading.methodName(node, reading.dialect.lookups)
    )
      found.push(node);
    ts.forEachChild(node, visit);
  };
  reading.sources.forEach(visit);
  return found.map((node) => ({
    location: formatLocation(locationOf(node)),
    code: excerpt(node).slice(1, -1),
  }));
}
