import { createContainer, defineScope } from 'quoin';
import { requestScope } from 'quoin/next';

export const dynamic = 'force-static';

const getScope = requestScope(() => createContainer({ modules: [] }), defineScope('request'));

export async function GET() {
  return Response.json({ shared: (await getScope()) === (await getScope()) });
}
