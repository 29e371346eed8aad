// #region providers
'use client';

import { createContainer } from 'quoin';
import { ContainerProvider, hooksFor, ScopeProvider } from 'quoin/react';
import type { ReactNode } from 'react';
import { Name, screens, Session } from '@/lib/screens';

const app = createContainer({ modules: [screens] });
export const { useInjectAsync, useViewModel } = hooksFor<typeof app, typeof Session>();

export function Providers({ name, children }: { name: string; children: ReactNode }) {
  return (
    <ContainerProvider container={app}>
      <ScopeProvider kind={Session} supply={[[Name, name]]}>
        {children}
      </ScopeProvider>
    </ContainerProvider>
  );
}
// #endregion
