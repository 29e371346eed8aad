import {
  asDuration,
  asInteger,
  asOneOf,
  defineModule,
  property,
  single,
  token,
  type Parser,
} from '@quoin/bookshop';
import { readEnvFile, readEnvironment } from '@quoin/bookshop/server';
import { StaffTokens } from './staff/staff-tokens';

/** Where the server listens, and how a request finds its shop. */
export interface Settings {
  readonly host: string;
  readonly port: number;
  readonly baseDomain: string;
  readonly defaultShop: string;
  readonly logLevel: string;
}
export const Settings = token('Settings').of<Settings>();

/** The environment, over the `.env` of the working directory. */
export function readProperties(): Record<string, string>[] {
  return [readEnvFile('.env', { optional: true }), readEnvironment()];
}

function matching(pattern: RegExp, expected: string): Parser<string> {
  const parse = (raw: string): string => {
    if (!pattern.test(raw)) throw new Error(expected);
    return raw;
  };
  return Object.assign(parse, { expected });
}

// A blank HOST would listen on every interface, and a blank DATA_DIR would scatter files.
export const asText = matching(/\S/, 'some text, or not set at all');
export const asPostgresUrl = matching(/^(postgres(ql)?:\/\/|$)/, 'a URL that starts with postgres://');

/** A duration within bounds, such as `1s` and `7d`. */
export function asPeriod(least: string, most: string): Parser<number> {
  const expected = `a duration with a unit, from ${least} to ${most}`;
  const msOf = asDuration();
  const parse = (raw: string): number => {
    const ms = msOf(raw);
    if (ms < msOf(least) || ms > msOf(most)) throw new Error(expected);
    return ms;
  };
  return Object.assign(parse, { expected });
}

const asSecret = matching(/^.{32}/s, 'at least 32 characters long');

export const configurationModule = defineModule('configuration', [
  single(
    Settings,
    [
      property('HOST', { parse: asText, default: '127.0.0.1' }),
      property('PORT', { parse: asInteger({ min: 0, max: 65_535 }), default: 3000 }),
      property('BASE_DOMAIN', { parse: asText, default: 'localhost' }),
      property('DEFAULT_SHOP', { parse: asText, default: 'us' }),
      property('LOG_LEVEL', { parse: asOneOf('debug', 'info', 'warn', 'error', 'silent'), default: 'info' }),
    ],
    (host, port, baseDomain, defaultShop, logLevel) => ({ host, port, baseDomain, defaultShop, logLevel }),
  ),
  single(StaffTokens, [property('STAFF_TOKEN_SECRET', { parse: asSecret, default: undefined })]),
]);
