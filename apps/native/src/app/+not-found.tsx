import type { ReactNode } from 'react';
import { Screen } from '../components/screen';
import { DeadEnd } from '../components/states';

export default function NotFoundScreen(): ReactNode {
  return (
    <Screen>
      <DeadEnd title="No such page" />
    </Screen>
  );
}
