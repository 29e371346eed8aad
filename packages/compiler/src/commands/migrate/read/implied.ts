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
  const built = new Set(registrations.map((one) => one.built));
  const wantedBy = (registration: Registration): Id[] => needsOf(reading, registration).map(({ id }) => id);
  const asked = new Set([
    ...registrations.flatMap(wantedBy),
    ...projectLookups(reading).flatMap(({ id, asks }) => (asks ? [] : id)),
  ]);
  const unbuilt = marked.flatMap((one) =>
    one.name && !built.has(one) ? reading.classId(one, one.name) : [],
  );
  const wanted = new Set([...unbuilt, ...asked]);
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
    for (const next of wantedBy(added)) for (const set of [wanted, asked]) set.add(next);
  }
  // A decorator alone registers nothing, so a class that cannot be built is no loss if nothing asks for it.
  const unit = reading.classUnit();
  unit.entries = registrationsOf(unit).filter(
    ({ id, problem }) => !problem || !id || defined.has(id) || asked.has(id) || !wanted.has(id),
  );
  if (unit.entries.length === 0) reading.units.delete(unit.host);
}
