// @vitest-environment jsdom
import {
  BaseNavigationContainer,
  createNavigationContainerRef,
  createNavigatorFactory,
} from '@react-navigation/core';
import { StackActions, StackRouter, useNavigationBuilder, type RouteProp } from '@react-navigation/core';
import { useViewModel, ViewModelOwner } from 'quoin/react';
import { act, type ReactNode } from 'react';
import { expect, test } from 'vitest';
import { CheckoutViewModel, live, ReviewViewModel } from './navigation-models';
import { Editor, open } from './navigation-page';

/** React Navigation's stack without its native views: every route of the stack stays mounted. */
function StackView(props: any) {
  const { state, descriptors, NavigationContent } = useNavigationBuilder(StackRouter, props);
  const screens = state.routes.map(({ key }) => <div key={key}>{descriptors[key]!.render()}</div>);
  return <NavigationContent>{screens}</NavigationContent>;
}
const Stack = createNavigatorFactory(StackView)();
const Home = () => null;
const Step = () => <Editor model={useViewModel(CheckoutViewModel, { shared: true })} />;

// #region screens
function ReviewScreen({ route }: { route: RouteProp<{ Review: { bookId: string } }> }) {
  return <Editor model={useViewModel(ReviewViewModel, { args: [route.params.bookId] })} />;
}

const CheckoutFlow = () => (
  <Stack.Navigator>
    <Stack.Screen name="Address" component={Step} />
    <Stack.Screen name="Payment" component={Step} />
  </Stack.Navigator>
);

const withOwner = ({ route, children }: { route: { key: string }; children: ReactNode }) => (
  <ViewModelOwner id={route.key}>{children}</ViewModelOwner>
);

const Screens = () => (
  <Stack.Navigator screenLayout={withOwner}>
    <Stack.Screen name="Home" component={Home} />
    <Stack.Screen name="Review" component={ReviewScreen} />
    <Stack.Screen name="Checkout" component={CheckoutFlow} />
  </Stack.Navigator>
);
// #endregion

async function start(savedRoutes?: string) {
  const navigation = createNavigationContainerRef();
  const opened = await open(
    <BaseNavigationContainer ref={navigation} initialState={savedRoutes && JSON.parse(savedRoutes)}>
      <Screens />
    </BaseNavigationContainer>,
  );
  return {
    ...opened,
    navigation,
    push: (name: string, params?: object) =>
      act(async () => navigation.dispatch(StackActions.push(name, params))),
    back: () => act(async () => navigation.goBack()),
  };
}

test("a view model takes its route's parameter, lives on under another screen, and ends when popped", async () => {
  const { page, push, back } = await start();
  await push('Review', { bookId: 'emma' });
  await push('Review', { bookId: 'dracula' });
  expect([page.textContent, live]).toEqual(['[emma][dracula]', ['emma', 'dracula']]);
  await back();
  expect(live).toEqual(['emma']);
  await back();
  expect(live).toEqual([]);
});

test('the screens of a nested navigator share a view model, until the flow is left', async () => {
  const { page, push, back, type } = await start();
  await push('Checkout');
  await push('Payment');
  await type();
  expect([page.textContent, live]).toEqual(['[checkout+][checkout+]', ['checkout']]);
  await back();
  expect([page.textContent, live]).toEqual(['[checkout+]', ['checkout']]);
  await back();
  expect(live).toEqual([]);
});

test('two screens of one view model each have their own draft after the process has died', async () => {
  const { navigation, push, type, quit } = await start();
  await push('Review', { bookId: 'emma' });
  await type();
  await push('Review', { bookId: 'emma' });
  await type();
  await type();
  const routes = JSON.stringify(navigation.getRootState());
  await quit();

  expect((await start(routes)).page.textContent).toBe('[emma+][emma++]');
});
