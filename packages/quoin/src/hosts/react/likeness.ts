import { isValidElement } from 'react';
import { isPlainObject } from '../shared';

/** Enough to reach a row's id, and little enough to cost nothing beside a render. */
const MOST_VALUES = 100;

/**
 * What values and elements look like, leaving identity aside. Two attempts at one render give the same text,
 * though each makes its own objects, while two rows of a list usually do not.
 */
export function likenessOf(...values: unknown[]): string {
  const parts: string[] = [];
  // Breadth first, so that one large value cannot crowd the others out.
  for (const value of values) {
    const inner = membersOf(value);
    if (inner) values.push(...inner.slice(0, Math.max(0, MOST_VALUES - values.length)));
    else if (typeof value === 'function') parts.push(value.name);
    else parts.push(Object(value) === value ? '?' : String(value).slice(0, 100));
  }
  return parts.join();
}

function membersOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (isValidElement(value)) return [value.type, value.key, value.props];
  // React's own objects, such as contexts and lazy components, change as it works.
  if (!isPlainObject(value) || '$$typeof' in value) return undefined;
  // No getter is run: React's on `key` warns, and an observable's would subscribe.
  return Object.keys(value)
    .slice(0, MOST_VALUES)
    .map((name) => Object.getOwnPropertyDescriptor(value, name)?.value as unknown);
}
