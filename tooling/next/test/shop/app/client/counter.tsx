'use client';

import { useViewModelState } from 'quoin/react';
import { Counter, Greeting } from '@/lib/screens';
import { useInjectAsync, useViewModel } from './providers';

export function CounterView() {
  const counter = useViewModel(Counter, { shared: true });
  const { count, started } = useViewModelState(counter);
  return (
    <button disabled={!started} onClick={counter.add}>
      {`${useInjectAsync(Greeting)}: ${counter.name} has ${count}`}
    </button>
  );
}
