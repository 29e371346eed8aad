import { after } from 'next/server';
import { keepScope } from 'quoin/next';
import { Visit } from '@/lib/domain';
import { gate, record } from '@/lib/probe';
import { getScope } from '@/lib/scope';

async function sendReceipt(visit: Visit) {
  record('receipt begun');
  await gate('receipt');
  record(`receipt for ${visit}`);
}

export default async function Later() {
  // #region keep
  const scope = await getScope();
  const visit = await scope.getAsync(Visit);
  after(() => keepScope(scope, sendReceipt(visit)));
  // #endregion
  return <p>{visit.id}</p>;
}
