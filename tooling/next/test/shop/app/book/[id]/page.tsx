import { Title, User } from '@/lib/modules';
import { getScope } from '@/lib/scope';

// #region page
export default async function Book({ params }: { params: Promise<{ id: string }> }) {
  const scope = await getScope();
  const title = scope.get(Title, (await params).id);
  return <h1>{`${title}, for ${await scope.getAsync(User)}`}</h1>;
}
// #endregion
