import { useHomeSections } from '@quoin/bookshop/react';
import { router } from 'expo-router';
import type { ReactNode } from 'react';
import { View } from 'react-native';
import { Button } from '../components/controls';
import { Screen } from '../components/screen';
import { layout } from '../theme';

export default function HomeScreen(): ReactNode {
  return (
    <Screen>
      <View style={layout.row}>
        <View style={layout.grow}>
          <Button look="quiet" text="Search the books" onPress={() => router.push('/search')} />
        </View>
        <Button look="quiet" text="Change shop" onPress={() => router.push('/shops')} />
      </View>
      <Button look="link" text="Your orders" onPress={() => router.push('/orders')} />
      {useHomeSections()}
    </Screen>
  );
}
