import type { Analysis } from '../../graph/check/analyse';
import { shownPath, UsageError } from '../../shared/diagnostic';

/** The container that `--container` names, or the only one. */
export function select({ containers }: Analysis, wanted: string | undefined): Analysis['containers'][number] {
  const places = containers.map(({ location }) => `${location.file}:${location.line}`);
  const path = wanted && shownPath(wanted);
  const [only, ...others] = containers.filter(
    ({ location }, at) => !path || path === location.file || path === places[at],
  );
  if (only && others.length === 0) return only;
  throw new UsageError(
    `Choose one of the project's containers:${places.map((place) => `\n  --container ${place}`).join('')}`,
  );
}
