import type { Story } from './story';

/** Takes a story's steps as a visitor would, and resolves once its text is on show. */
export async function play({ steps = [], shows }: Story, signal: AbortSignal): Promise<void> {
  async function found<T>(what: string, find: () => T | undefined): Promise<T> {
    for (let tries = 0; tries < 400; tries += 1) {
      await new Promise((resolve) => setTimeout(resolve, 25));
      signal.throwIfAborted();
      const it = find();
      if (it) return it;
    }
    throw new Error(`The story never showed "${what}".`);
  }
  const named = <T extends HTMLElement>(selector: string, text: string): Promise<T> =>
    found(text, () =>
      [...document.querySelectorAll<T>(selector)].find((it) => it.textContent.startsWith(text)),
    );

  for (const step of steps) {
    if (typeof step === 'string') {
      (await named('button:not([aria-disabled="true"]), summary', step)).click();
    } else {
      const input = (await named<HTMLLabelElement>('label', step[0])).control;
      // React ignores a value that is set through the element's own property.
      Reflect.set(HTMLInputElement.prototype, 'value', step[1], input);
      input?.dispatchEvent(new Event('input', { bubbles: true }));
    }
  }
  await found(shows, () => document.body.textContent.includes(shows));
}
