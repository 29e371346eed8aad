import type { Resolver } from 'quoin';
import { ContainerProvider, ScopeProvider, useInject, useInjectAll, useInjectAsync } from 'quoin/react';
import { useViewModel, useViewModelEffect, useViewModelState, ViewModelOwner } from 'quoin/react';
import { Component, Suspense, useEffect, type ReactNode } from 'react';
import { app } from '../container';
import { Cart, Knobs, Label, Profile, Session, User } from '../keys';
import { Socket } from '../socket';
import { BookViewModel, FlowViewModel } from '../view-models';
import { world } from '../world';

export function Root({ container = app, user = 'ann' }: { container?: Resolver; user?: string }) {
  return (
    <ContainerProvider container={container}>
      <Page user={user} />
    </ContainerProvider>
  );
}

function Page({ user }: { user: string }) {
  const knobs = useViewModelState(useInject(Knobs));
  if (!knobs.open) return null;
  return (
    <ScopeProvider kind={Session} supply={[[User, knobs.user ?? user]]}>
      <ViewModelOwner id="flow">
        <Book id={knobs.book} />
        <Step />
        <Step />
        <Failure>
          <Suspense fallback={<p id="profile">waiting</p>}>
            <Account />
          </Suspense>
        </Failure>
      </ViewModelOwner>
    </ScopeProvider>
  );
}

function Book({ id }: { id: string }) {
  const model = useViewModel(BookViewModel, { args: [id] });
  const state = useViewModelState(model);
  const slice = useViewModelState(model, ({ likes }) => ({ likes }));
  useEffect(() => void world.log.push(`slice ${slice.likes}`), [slice]);
  useViewModelEffect(model, (effect) => world.log.push(effect));
  return (
    <>
      <h1>{state.title}</h1>
      <p id="cart">{useInject(Cart).user}</p>
      <p id="label">{useInject(Label, id)}</p>
      <p id="socket">{`${useInject(Socket).name}, ${useInjectAll(Socket).at(-1)?.name}`}</p>
      <button id="like" onClick={() => model.like()}>
        {slice.likes}
      </button>
      <input value={state.note} onChange={(event) => model.write(event.target.value)} />
    </>
  );
}

function Step() {
  const flow = useViewModel(FlowViewModel, { shared: true });
  return (
    <button className="step" onClick={() => flow.next()}>
      {useViewModelState(flow)}
    </button>
  );
}

const Account = () => <p id="profile">{useInjectAsync(Profile)}</p>;

class Failure extends Component<{ children: ReactNode }> {
  override state = { error: undefined };
  static getDerivedStateFromError = (error: unknown) => ({ error });
  override render() {
    return this.state.error ? <p id="profile">{String(this.state.error)}</p> : this.props.children;
  }
}
