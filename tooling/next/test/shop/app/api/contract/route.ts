// The contract's subject under Next.js. The test copies `subject.ts` here.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { redirect } from 'next/navigation';
import { createContainer, type Container } from 'quoin';
import { requestScope } from 'quoin/next';
import { record } from '@/lib/probe';
import { createSubject, Handled, responseOf, Work, type Command } from './subject';

const { module: contract, perform, control } = createSubject(process.env.DATABASE_URL ?? '');

const getScope = requestScope(() => {
  const container: Container = createContainer({ modules: [contract] });
  // On a port of its own, since the test also gives commands while Next.js stops.
  const commands = createServer(async (request, response) => {
    response.end(JSON.stringify((await control(container, (await json(request)) as Command)) ?? null));
  }).listen(0, '127.0.0.1', () => record(`commands at ${(commands.address() as AddressInfo).port}`));
  return container;
}, Work);

export async function GET(request: Request) {
  const plan = JSON.parse(new URL(request.url).searchParams.get('plan')!);
  try {
    return await getScope.run((scope) => perform(scope, plan).then(responseOf));
  } catch (error) {
    if (error instanceof Handled) redirect('/sorry');
    throw error;
  }
}
