import { useShell, useViewModelState } from '@quoin/bookshop/react';
import { router } from 'expo-router';
import type { ReactNode } from 'react';
import { Text } from 'react-native';
import { Button } from '../../components/controls';
import { Screen } from '../../components/screen';
import { Loading } from '../../components/states';
import { type } from '../../theme';

export default function ShopsScreen(): ReactNode {
  const shell = useShell();
  const { shops, open, slow } = useViewModelState(shell);

  async function choose(id: string): Promise<void> {
    await shell.chooseShop(id);
    router.dismissTo('/');
  }

  return (
    <Screen>
      <Text style={type.blurb}>
        Each shop has its own prices, stock and offers, and keeps its own cart for you.
      </Text>
      {shops.map(({ id, name, currency }) => (
        <Button
          key={id}
          look={id === open?.shop.id ? 'solid' : 'quiet'}
          text={`${name} · ${currency}`}
          onPress={() => choose(id)}
        />
      ))}
      {slow && <Loading />}
    </Screen>
  );
}
