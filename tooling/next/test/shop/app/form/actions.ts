'use server';

import { redirect } from 'next/navigation';
import { Visit } from '@/lib/domain';
import { Tx } from '@/lib/modules';
import { getScope } from '@/lib/scope';

// #region action
export async function order(form: FormData) {
  await getScope.run(async (scope) => {
    const tx = await scope.getAsync(Tx);
    await tx.query('insert into orders values ($1)', [form.get('note')]);
    redirect('/book/emma');
  });
}
// #endregion

export async function whoAmI() {
  return String(await (await getScope()).getAsync(Visit));
}
