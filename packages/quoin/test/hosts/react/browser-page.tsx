// The page of the browser test: each scenario renders into an element of its own, so that they all wait together.
import {
  createContainer,
  defineModule,
  defineScope,
  scopedAsync,
  supplied,
  token,
  value,
  within,
} from 'quoin';
import { ContainerProvider, ScopeProvider, useInjectAsync, useViewModel } from 'quoin/react';
import { ViewModel, viewModel } from 'quoin/view-model';
import { Activity, lazy, startTransition, StrictMode, Suspense, useLayoutEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';

const Screen = defineScope('screen');
const Name = token('Name').of<string>();
const Page = token('Page').of<string>();
const logs: Record<string, string[]> = {};

let arrive!: () => void;
const arrival = new Promise<void>((resolve) => (arrive = resolve));
const Lazy = lazy(() => arrival.then(() => ({ default: () => null })));

class Model extends ViewModel<null> {
  constructor(private readonly log: string[]) {
    super(null);
    log.push('built');
    this.onClear(() => log.push('cleared'));
  }
  protected override onStart() {
    this.log.push('started');
  }
}

const ModelView = () => useViewModel(Model).state;
const PageView = () => useInjectAsync(Page);
const Named = ({ name, children }: { name: string; children?: ReactNode }) => (
  <ScopeProvider kind={Screen} supply={[[Name, name]]}>
    <PageView />
    {children}
  </ScopeProvider>
);

/** Each click on the scenario's button shows its next step. */
function scenario(
  id: string,
  steps: ReactNode[],
  { how = (update: () => void) => update(), slow = false } = {},
) {
  const log: string[] = (logs[id] = []);
  const Log = token('Log').of<string[]>();
  const load = async (name: string) => (log.push(`load ${name}`), slow && (await arrival), name);
  const module = defineModule(id, [
    value(Log, log),
    viewModel(Model, [Log]),
    within(Screen, [
      supplied(Name),
      scopedAsync(Page, [Name], load).onClose((name) => log.push(`close ${name}`)),
    ]),
  ]);
  function Fallback() {
    useLayoutEffect(() => void (log.includes('fallback') || log.push('fallback')), []);
    return 'fallback';
  }
  function Steps() {
    const [step, setStep] = useState(0);
    return (
      <>
        <button onClick={() => how(() => setStep(step + 1))}>{step}</button>
        <p>
          <Suspense fallback={<Fallback />}>{['old screen', ...steps][step]}</Suspense>
        </p>
      </>
    );
  }
  createRoot(document.body.appendChild(Object.assign(document.createElement('div'), { id }))).render(
    <StrictMode>
      <ContainerProvider container={createContainer({ modules: [module] })}>
        <Steps />
      </ContainerProvider>
    </StrictMode>,
  );
}

const beside = [<ModelView key="model" />, <Named key="scope" name="emma" />, <Lazy key="lazy" />];
const tab = (mode: 'visible' | 'hidden') => (
  <Activity mode={mode}>
    <Named name="tab" children={<ModelView />} />
  </Activity>
);

scenario('sibling', [beside]);
scenario('transition', [<Named name="emma" children={<ModelView />} />], {
  how: startTransition,
  slow: true,
});
scenario('nested', [<Named name="screen" children={<Named name="dialog" />} />, <Named name="screen" />], {
  how: startTransition,
});
scenario('activity', [tab('visible'), tab('hidden'), tab('visible')], { how: startTransition });

Object.assign(globalThis, { logs, arrive });
