import type ts from 'typescript';
import { registrationsOf } from '../model';
import type { Details, Id, Registration } from '../model';
import { needsOf, projectLookups } from '../needs';
import type { Reading } from './reading';

/**
 * Defines the classes that the container builds with no registration: those that something needs or looks up,
 * and those of `marked` that no registration builds.
 */
export function addImplied(
  reading: Reading,
  marked: readonly ts.ClassDeclaration[],
  describe: (self: ts.Expression) => Details,
): void {
  const registrations = [...reading.units.values()].flatMap(registrationsOf);
  const defined = new Set(registrations.filter(({ within }) => !within).map(({ id }) => id));
  const built = new Set(
    registrations.map(({ recipe }) => recipe?.kind === 'class' && reading.classOf(recipe.class)),
  );
  const wantedBy = (registration: Registration): Id[] => needsOf(reading, registration).map(({ id }) => id);
  const wanted = new Set([
    ...marked.flatMap((one) => (one.name && !built.has(one) ? reading.classId(one, one.name) : [])),
    ...registrations.flatMap(wantedBy),
    ...projectLookups(reading).flatMap(({ id, asks }) => (asks ? [] : id)),
  ]);
  // The loop also visits what it adds.
  for (const id of wanted) {
    const declaration = id.class && reading.classOf(id.class as ts.Expression);
    if (!declaration?.name || defined.has(id) || reading.packageOf(declaration)) continue;
    const self = declaration.name;
    const added = reading.register(
      reading.classUnit(),
      self,
      [],
      () => id,
      () => describe(self),
    );
    for (const next of wantedBy(added)) wanted.add(next);
  }
}
