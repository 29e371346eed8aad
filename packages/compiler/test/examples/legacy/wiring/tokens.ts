import { token } from 'quoin';

/** The keys of what is not found by its class. */
export const tokens = {
  url: token('url').of<string>(),
} as const;
