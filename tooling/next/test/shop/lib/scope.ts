import { createContainer } from 'quoin';
import { requestScope } from 'quoin/next';
import { readEnvironment } from 'quoin/node';
import { createTenants, firstOf, fromClaim, fromHeader, fromSubdomain } from 'quoin/tenancy';
import { RequestScope, shopModule } from './modules';

const verify = (token: string): object => JSON.parse(token);

// #region scope
export const getScope = requestScope(
  () => {
    const container = createContainer({ modules: [shopModule], properties: readEnvironment() });
    return createTenants(container, { ids: ['de', 'uk'] });
  },
  RequestScope,
  { tenant: firstOf(fromHeader(), fromSubdomain('localhost'), fromClaim('tenant', verify)) },
);
// #endregion

export async function refusedByTheCompiler() {
  // @ts-expect-error: nothing defines Date
  (await getScope()).get(Date);
  // @ts-expect-error: nor in a job
  await getScope.run((scope) => scope.get(Date));
}
