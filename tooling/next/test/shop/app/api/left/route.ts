// Asks for its scope only after its client has left.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Scope } from 'quoin';
import { record } from '@/lib/probe';
import { getScope } from '@/lib/scope';

export async function GET(request: Request) {
  const how = new URL(request.url).searchParams.get('how');
  record(`${how} waiting`);
  await once(request.signal, 'abort');
  await sleep(20);
  const watch = (scope: Scope) => new Promise<void>((resolve) => scope.onClose(resolve));
  if (how === 'run') {
    await getScope.run(async (scope) => {
      void watch(scope).then(() => record('run closed'));
      await sleep(50);
      record(`run ${scope.closed ? 'was cut short' : 'stayed open'}`);
    });
  } else {
    await watch(await getScope());
    await getScope().catch((error) => record(`getScope closed, and then ${error.code}`));
  }
  return new Response();
}
