import { notFound } from 'next/navigation';
import { Visit } from '@/lib/domain';
import { Audit, Tx } from '@/lib/modules';
import { gate, record } from '@/lib/probe';
import { getScope } from '@/lib/scope';

export async function POST(request: Request) {
  const { note, then } = await request.json();
  const insert = async () => {
    const scope = await getScope();
    scope.get(Audit, note);
    const tx = await scope.getAsync(Tx);
    await tx.query('insert into orders values ($1)', [note]);
  };
  if (then === 'no outcome') return insert().then(() => new Response());

  return getScope.run(async (scope) => {
    await insert();
    if (then === 'throw') throw new Error('Out of stock.');
    if (then === 'not found') notFound();
    // The table's constraint is deferred, so the commit is what fails.
    if (then === 'repeat') await insert();
    if (then === 'wait') {
      const visit = await scope.getAsync(Visit);
      request.signal.addEventListener('abort', () => record('client left'));
      record('order waiting');
      await gate('order');
      record(`order by ${visit}`);
    }
    return new Response(null, { status: then === 'refuse' ? 409 : 201 });
  });
}
