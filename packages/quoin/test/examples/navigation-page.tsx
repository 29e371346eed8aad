import { ContainerProvider, useViewModelState } from 'quoin/react';
import { act, StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';
import { launch, type CheckoutViewModel } from './navigation-models';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

/** Shows a view model's text, and adds a mark to it on a click. */
export function Editor({
  model,
}: {
  model: Pick<CheckoutViewModel, 'name' | 'state' | 'subscribe' | 'edit'>;
}) {
  const text = useViewModelState(model);
  return <button onClick={() => model.edit(`${text}+`)}>{`[${model.name}${text}]`}</button>;
}

/** Renders an application under a new container. */
export async function open(node: ReactNode) {
  const app = await launch();
  const page = document.createElement('div');
  const root = createRoot(page);
  await act(async () =>
    root.render(
      <StrictMode>
        <ContainerProvider container={app}>{node}</ContainerProvider>
      </StrictMode>,
    ),
  );
  const quit = async () => {
    await act(async () => root.unmount());
    await app.close();
  };
  onTestFinished(() => quit().then(() => sessionStorage.clear()));
  return { page, quit, type: () => act(async () => [...page.querySelectorAll('button')].at(-1)!.click()) };
}
