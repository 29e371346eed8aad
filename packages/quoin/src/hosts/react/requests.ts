import { sameInputs, type Inputs } from '../ui/inputs';
import { ERROR_MS, later, PATIENCE_MS, RETRY_MS } from './lease';
import { suspensionOn } from './waiting-room';

/** An asynchronous look-up that a render is waiting for. */
export interface Request {
  readonly inputs: Inputs;
  readonly settled: Promise<void>;
  outcome?: { readonly value: unknown } | { readonly error: unknown };
}

/** Holds look-ups for suspended components, which have no state of their own until they commit. */
export class Requests {
  #requests: Request[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  find(inputs: Inputs): Request | undefined {
    return this.#requests.find((request) => sameInputs(request.inputs, inputs));
  }

  add(inputs: Inputs, result: Promise<unknown>): Request {
    const settle = (outcome: Request['outcome']): void => {
      request.outcome = outcome;
      this.#expireWhenQuiet();
    };
    const request: Request = {
      inputs,
      settled: result.then(
        (value) => settle({ value }),
        (error: unknown) => {
          settle({ error });
          // A failure that no render came back for must not meet a later one.
          later(() => this.#forget(request), RETRY_MS);
        },
      ),
    };
    this.#requests.push(request);
    return request;
  }

  /** The result; or throws the error, or for Suspense the promise, which React 18 and 19 both accept. */
  read(request: Request): unknown {
    if (!request.outcome) throw suspensionOn(request.settled);
    if ('value' in request.outcome) return request.outcome.value;
    // A failure is not remembered: resetting the error boundary tries again.
    later(() => this.#forget(request), ERROR_MS);
    throw request.outcome.error;
  }

  /** A component has committed with the result, so the next to ask gets a look-up of its own. */
  claim(inputs: Inputs): void {
    const request = this.find(inputs);
    if (request?.outcome) this.#forget(request);
  }

  #forget(request: Request): void {
    this.#requests = this.#requests.filter((other) => other !== request);
  }

  /** Results stay while any look-up is under way, as one component may need several in turn. */
  #expireWhenQuiet(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#timer = later(() => {
      if (this.#requests.every((request) => request.outcome)) this.#requests = [];
    }, PATIENCE_MS);
  }
}
