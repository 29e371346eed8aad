import type { ArgumentsHost } from '@nestjs/common';
import { ExceptionsHandler } from '@nestjs/core/exceptions/exceptions-handler.js';
import { QuoinError } from '../../index';
import type { Visited } from '../http/visit';
import { workKey } from '../shared';

const WATCHED = Symbol.for('quoin.watched');

/**
 * Has each request's visit told of what is thrown, by a guard, pipe, interceptor, provider or handler. Nest catches
 * all that before the platform sees it, and a filter may answer 200 or redirect. Only the first filter that matches
 * runs, so one of Quoin's would not do. Every exception passes through one method, which is wrapped here; it does
 * nothing for a request without a scope.
 */
export function watchExceptions(): void {
  const { prototype } = ExceptionsHandler;
  if (Object.hasOwn(prototype, WATCHED)) return;
  const { next } = prototype;
  if (typeof next !== 'function') {
    throw new QuoinError(
      'UNSUPPORTED_FRAMEWORK',
      "This Nest's ExceptionsHandler has no next(), so a request that throws could be committed. Use Nest 11.",
    );
  }
  prototype.next = function (exception, host: ArgumentsHost) {
    const visit = host.getArgByIndex<Visited | undefined>(0)?.[workKey];
    next.call(this, visit ? (visit.fail(exception) as Error) : exception, host);
  };
  Reflect.set(prototype, WATCHED, true);
}
