import { Pool } from 'pg';
import { Visit } from '@/lib/domain';
import { Agent, SawRequest, Title } from '@/lib/modules';
import { getScope } from '@/lib/scope';

export async function GET(request: Request) {
  const [scope, again] = await Promise.all([getScope(), getScope()]);
  const visit = await scope.getAsync(Visit);
  await (await scope.getAsync(Pool)).query('select 1');
  return Response.json({
    visit: String(visit),
    till: visit.till.id,
    shared: scope === again && scope === (await getScope()),
    agent: scope.get(Agent),
    title: scope.get(Title, new URL(request.url).searchParams.get('book') ?? 'emma'),
    sawRequest: scope.get(SawRequest),
  });
}
