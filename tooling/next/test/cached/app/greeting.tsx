'use client';

import { createContainer, defineModule, factory, token } from 'quoin';
import { ContainerProvider, useInject } from 'quoin/react';

const Text = token('Text').of<string>();
const app = createContainer({
  modules: [defineModule('greeting', [factory(Text, [], () => 'Hello')])],
  extensions: [{ id: 'listener', onEvent() {} }],
});

const Shown = () => <h1>{useInject(Text)}</h1>;

export function Greeting() {
  return (
    <ContainerProvider container={app}>
      <Shown />
    </ContainerProvider>
  );
}
