import { AddToCartViewModel, CurrentShop } from '@quoin/bookshop';
import { ShopProvider, useShell, useViewModelState } from '@quoin/bookshop/react';
import { router, Stack } from 'expo-router';
import { StatusBar } from 'expo-status-bar';
import { useEffect, useState, type ReactNode } from 'react';
import { AppState, Platform, View } from 'react-native';
import { Button } from '../components/controls';
import { Splash } from '../components/states';
import { createApp } from '../container';
import { useInject, useViewModel } from '../hooks';
import { colors, serif } from '../theme';

export { ErrorBoundary } from 'expo-router';

/** A deep link opens its screen on top of the home screen, so that there is a way back. */
export const unstable_settings = { anchor: 'index' };

export default function Root(): ReactNode {
  const [app] = useState(createApp);
  return (
    <ShopProvider
      container={app}
      splash={
        <>
          <Resume />
          <Splash />
        </>
      }
    >
      <StatusBar style="dark" />
      <Resume />
      <Screens />
    </ShopProvider>
  );
}

/** Prices, stock and orders change while the app is in the background. */
function Resume(): ReactNode {
  const shell = useShell();
  useEffect(() => {
    const changes = AppState.addEventListener(
      'change',
      (state) => void (state === 'active' && shell.resume()),
    );
    return () => changes.remove();
  }, [shell]);
  return null;
}

const screenOptions = {
  title: '',
  headerStyle: { backgroundColor: colors.paper },
  headerTintColor: colors.ink,
  headerTitleStyle: { fontFamily: serif, fontSize: 20 },
  headerBackButtonDisplayMode: 'minimal',
  contentStyle: { backgroundColor: colors.paper },
} as const;

function Screens(): ReactNode {
  const shop = useInject(CurrentShop);
  const headerRight = (): ReactNode => <CartButton />;
  return (
    <Stack screenOptions={screenOptions}>
      <Stack.Screen name="index" options={{ title: shop.name, headerRight }} />
      <Stack.Screen name="search" options={{ title: 'Search', headerRight }} />
      <Stack.Screen name="books/[id]" options={{ headerRight }} />
      <Stack.Screen name="shops/index" options={{ title: 'Choose a shop' }} />
      <Stack.Screen name="cart" options={{ title: 'Your cart' }} />
      <Stack.Screen name="checkout" options={{ title: 'Checkout' }} />
      <Stack.Screen name="orders/index" options={{ title: 'Your orders' }} />
      <Stack.Screen name="orders/[id]" options={{ title: 'Your order' }} />
    </Stack>
  );
}

function CartButton(): ReactNode {
  const { count } = useViewModelState(useViewModel(AddToCartViewModel));
  // The native headers bring a margin of their own.
  return (
    <View style={Platform.OS === 'web' && { marginRight: 16 }}>
      <Button look="link" text={`Cart (${count})`} onPress={() => router.navigate('/cart')} />
    </View>
  );
}
