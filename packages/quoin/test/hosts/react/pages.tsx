// Pages that a server renders and a browser hydrates, so that both sides have the same components.
import { defineModule, token, value, type Container } from 'quoin';
import { ContainerProvider, ModulesProvider, ScopeProvider, useInject, ViewModelOwner } from 'quoin/react';
import { useViewModel, useViewModelState } from 'quoin/react';
import { StateHolder } from 'quoin/view-model';
import { StrictMode, Suspense, useEffect, useId } from 'react';
import { CartView, Counter, CounterView, gate, ProfileView, Session, User } from './fixtures';

const Offer = token('Offer').of<string>();
export const offers = defineModule('offers', [value(Offer, 'half price')]);

function OfferView() {
  return <p id={useId()}>{useInject(Offer)}</p>;
}

/** Stands for a component whose code is still on its way to the browser. */
export const arrival = gate();
const Slow = () => (typeof document === 'undefined' ? null : <arrival.Gate />);

const weather = new StateHolder('dry');
const Weather = () => <p>{useViewModelState(weather)}</p>;

/** Changes a shared view model, whose state it does not read, and a service, as soon as it has hydrated. */
function Hasty() {
  const counter = useViewModel(Counter, { args: ['a'], shared: true });
  useEffect(() => {
    if (counter.state.count === 0) counter.add();
    weather.set('wet');
  }, [counter]);
  return <Weather />;
}

const contents = {
  late: (
    <>
      <Hasty />
      <Suspense>
        <CounterView shared />
        <Weather />
      </Suspense>
    </>
  ),
  cart: (
    <>
      <CartView />
      <CounterView shared />
    </>
  ),
  profile: (
    <>
      <ProfileView />
      <CounterView />
    </>
  ),
  slow: (
    <>
      <CartView />
      <CounterView />
      <Slow />
    </>
  ),
  offer: (
    <ModulesProvider modules={[offers]} fallback="no offers yet">
      <OfferView />
    </ModulesProvider>
  ),
};

export type PageName = keyof typeof contents;

export function Page({ app, name }: { app: Container; name: PageName }) {
  return (
    <StrictMode>
      <ContainerProvider container={app}>
        <Suspense fallback="loading">
          <ScopeProvider kind={Session} supply={[[User, 'ann']]}>
            <ViewModelOwner>{contents[name]}</ViewModelOwner>
          </ScopeProvider>
        </Suspense>
      </ContainerProvider>
    </StrictMode>
  );
}
