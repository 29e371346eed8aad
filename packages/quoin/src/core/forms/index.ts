import { allForm } from './all';
import { decoratorForm } from './decorate';
import { deferredForm } from './deferred';
import { autoForm, consumerForm, optionalForm, paramForm, resolverForm } from './dependencies';
import { propertyForm } from './property';
import { resolveAsync } from './resolve-async';

/** The forms of the first format. The full container has them all, as the copies of that format bring no code. */
export const firstForms: Readonly<Record<string, object>> = {
  all: allForm,
  async: resolveAsync,
  auto: autoForm,
  consumer: consumerForm,
  decorator: decoratorForm,
  lazy: deferredForm,
  optional: optionalForm,
  param: paramForm,
  property: propertyForm,
  provider: deferredForm,
  resolver: resolverForm,
};
