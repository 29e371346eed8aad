import { request, type ClientRequest, type RequestOptions } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { vi } from 'vitest';

export interface Call extends Promise<{ status: number; text: string }> {
  request: ClientRequest;
}

/** A request to a test's own server. A lost connection gives status 0. Unlike `fetch`, it can set Host. */
export function call(port: number, options: RequestOptions = {}, body?: string): Call {
  const outgoing = request({ host: '127.0.0.1', port, agent: false, ...options });
  const answer = new Promise<{ status: number; text: string }>((resolve) => {
    outgoing.on('error', () => resolve({ status: 0, text: '' }));
    outgoing.on('response', (response) => {
      let text = '';
      response.on('data', (chunk) => (text += chunk));
      response.on('error', () => {});
      response.on('close', () => resolve({ status: response.complete ? response.statusCode! : 0, text }));
    });
  });
  outgoing.end(body);
  return Object.assign(answer, { request: outgoing });
}

/** A promise that the test settles. */
export function gate() {
  let open!: () => void;
  return Object.assign(new Promise<void>((resolve) => (open = resolve)), { open });
}

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 8_000, interval: 5 });

/** Time for something wrong to happen. A slow machine can only make the check after it weaker, never fail it. */
export const aMoment = () => setTimeout(40);
