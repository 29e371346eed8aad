import type { ReactNode } from 'react';
import { Visit } from '@/lib/domain';
import { getScope } from '@/lib/scope';

const visit = async () => String(await (await getScope()).getAsync(Visit));

export const generateMetadata = async () => ({ title: await visit() });

export default async function Layout({ children }: { children: ReactNode }) {
  return (
    <>
      <p id="layout">{await visit()}</p>
      {children}
    </>
  );
}
