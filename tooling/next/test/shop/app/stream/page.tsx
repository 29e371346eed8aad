import { Pool } from 'pg';
import { Suspense } from 'react';
import { Visit } from '@/lib/domain';
import { gate } from '@/lib/probe';
import { getScope } from '@/lib/scope';

async function Late({ until }: { until: string }) {
  await gate(until);
  const scope = await getScope();
  await (await scope.getAsync(Pool)).query('select 1');
  const visit = await scope.getAsync(Visit);
  return (
    <p id="late" data-till={visit.till.id}>
      {String(visit)}
    </p>
  );
}

export default async function Stream({ searchParams }: { searchParams: Promise<{ until: string }> }) {
  return (
    <Suspense fallback="waiting">
      <Late until={(await searchParams).until} />
    </Suspense>
  );
}
