import { describe, expect, test } from 'vitest';
import {
  asBoolean,
  asDuration,
  asInteger,
  asList,
  asNumber,
  asOneOf,
  createContainer,
} from '../../../src/index';
import { defineModule, property, single, token } from '../../../src/index';

const cases = {
  asNumber: [
    asNumber(),
    { ' 1.5 ': 1.5, '-2': -2, '1e3': 1000, '0': 0 },
    ['', '0x10', '1,5', 'Infinity', '1e999', null, true],
  ],
  asInteger: [
    asInteger({ min: 0, max: 10 }),
    { '0': 0, '10': 10, '007': 7 },
    ['11', '-1', '1.000', 1.5, '3 apples'],
  ],
  asBoolean: [
    asBoolean(),
    { TRUE: true, yes: true, '1': true, Off: false, '0': false },
    ['', 'maybe', 2, ['true']],
  ],
  asDuration: [
    asDuration(),
    { '250ms': 250, '1.1s': 1100, '1h 30m': 5_400_000, '7 D': 604_800_000, '0': 0 },
    ['30', '', '-1s', '5 minutes', '1h30', '1,5s', -1],
  ],
  asOneOf: [asOneOf('debug', 'info'), { ' info': 'info' }, ['INFO', '']],
  asList: [asList(), { 'a, b ,,c,': ['a', 'b', 'c'], '': [] }, [null, [{}]]],
  'asList of numbers': [asList(asInteger()), { '1, 2': [1, 2] }, ['1, two']],
} as const;

describe.each(Object.entries(cases))('%s', (_name, [parse, good, bad]) => {
  test.each(Object.entries(good))('reads %j', (text, expected) => {
    expect(parse(text)).toEqual(expected);
  });

  test.each(bad.map((raw) => [raw]))('refuses %j', (raw) => {
    expect(() => parse(raw)).toThrow(/^Expected /);
  });
});

test('values that are already typed, as from JSON, pass through', () => {
  expect([asNumber()(1.5), asBoolean()(false), asDuration()(20), asList(asNumber())([1, '2'])]).toEqual([
    1.5,
    false,
    20,
    [1, 2],
  ]);
});

test('a whole number too large to hold exactly is refused', () => {
  expect(() => asInteger()('9007199254740993')).toThrow('a whole number');
});

test('bad properties are reported together, with what was expected and without their values', () => {
  const Server = token('Server').of<unknown>();
  const port = property('port', { parse: asInteger({ min: 1, max: 65535 }) });
  const idle = property('idle', { parse: asDuration() });
  const modules = [defineModule('server', [single(Server, [port, idle], (...values) => values)])];
  const create = () => createContainer({ modules, properties: { port: 'hunter2', idle: 'hunter3' } });

  expect(create).toThrow(/port[^]*a whole number from 1 to 65535[^]*idle[^]*a duration/);
  expect(create).not.toThrow(/hunter/);
});
