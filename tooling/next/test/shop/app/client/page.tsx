// A server component, which can render quoin's providers only if the built file says 'use client'.
import { ViewModelOwner } from 'quoin/react';
import { Suspense } from 'react';
import { User } from '@/lib/modules';
import { getScope } from '@/lib/scope';
import { CounterView } from './counter';
import { Providers } from './providers';

export default async function Client() {
  return (
    <Providers name={await (await getScope()).getAsync(User)}>
      <ViewModelOwner>
        <CounterView />
        <Suspense>
          <CounterView />
        </Suspense>
      </ViewModelOwner>
    </Providers>
  );
}
