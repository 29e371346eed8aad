import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import {
  readEnvFile,
  readEnvironment,
  readJsonFile,
  readPropertiesFile,
} from '../../../src/hosts/node/index';

const folder = mkdtempSync(join(tmpdir(), 'quoin-properties-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(content: string | Buffer): string {
  const path = join(folder, 'settings');
  writeFileSync(path, content);
  return path;
}

const savedAs: Record<string, (text: string) => string | Buffer> = {
  'UTF-8': (text) => text,
  'UTF-8 with a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'stray spaces': (text) => text.replace(/^|$/gm, ' \t\u00A0'),
};

describe.each([
  ['readEnvFile', readEnvFile, '# The shop\nshop.name=Café\nport=80\n'],
  ['readPropertiesFile', readPropertiesFile, '# The shop\nshop.name=Café\nport=80\n'],
  ['readJsonFile', readJsonFile, '{\n"shop": { "name": "Café" },\n"port": "80" }\n'],
] as const)('%s', (_name, read, text) => {
  const expected = { 'shop.name': 'Café', port: '80' };

  test.each(Object.entries(savedAs))('gives the same values for a file saved with %s', (_how, encode) => {
    expect(read(save(encode(text)))).toEqual(expected);
  });

  test('names the line of a legacy code page rather than guess, and reads it when told', () => {
    const path = save(Buffer.from(text.replace('Café', 'Café\x80'), 'latin1'));
    expect(() => read(path)).toThrow(`${path}:2: this is not utf-8 text`);
    expect(read(path, { encoding: 'windows-1252' })).toEqual({ ...expected, 'shop.name': 'Café€' });
  });

  test('takes a file URL', () => {
    expect(read(pathToFileURL(save(text)))).toEqual(expected);
  });

  test('refuses a missing file unless it is optional, and a folder always', () => {
    expect(() => read(join(folder, 'absent'))).toThrow(/absent: it does not exist/);
    expect(read(join(folder, 'absent'), { optional: true })).toEqual({});
    expect(() => read(folder, { optional: true })).toThrow(
      expect.objectContaining({ code: 'UNREADABLE_FILE' }),
    );
  });
});

test.each([
  [readEnvFile, 'export a = b c ', 'b c'],
  [readEnvFile, 'a=b # note', 'b'],
  [readEnvFile, 'a=p#ss=word', 'p#ss=word'],
  [readEnvFile, 'a= # nothing', ''],
  [readEnvFile, 'a=" b # \\"c\\"\\n" # note', ' b # "c"\n'],
  [readEnvFile, "a='C:\\new\\'", 'C:\\new\\'],
  [readEnvFile, 'a="one\r\n# two"', 'one\n# two'],
  [readEnvFile, 'a=$HOME', '$HOME'],
  [readEnvFile, 'a=1\na=2', '2'],
  [readPropertiesFile, '! note\na : b # c', 'b # c'],
  [readPropertiesFile, 'a=one, \\\n   two', 'one, two'],
  [readPropertiesFile, 'a=caf\\u00e9\\t\\:\\ ', 'café\t: '],
  [readPropertiesFile, 'a=C:\\\\dir\\\\\nb=1', 'C:\\dir\\'],
  [readPropertiesFile, 'export a = " b "', ' b '],
  [readJsonFile, '{ // note\n"a": /* note */ [1, { "b": "//" },], }', [1, { b: '//' }]],
  [readJsonFile, '{ "a": null }', undefined],
  [readJsonFile, '{ "a": 12345678901234567890 }', '12345678901234567890'],
])('%o reads %j', (read, text, expected) => {
  expect(read(save(text)).a).toEqual(expected);
});

test.each([
  [readEnvFile, 'a=1\nsecret'],
  [readEnvFile, 'a=1\nb="secret\nc=2'],
  [readEnvFile, 'a=1\nb="secret\nc="2"'],
  [readEnvFile, 'a=1\nb=“secret”'],
  [readEnvFile, 'a=1\nb=secret\0'],
  [readPropertiesFile, 'a=1\nsecret'],
  [readPropertiesFile, 'a=1\nb=C:\\secret'],
  [readPropertiesFile, 'a=1\nb=secret,\\ \t\nc=2'],
  [readJsonFile, '{\n"a": secret }'],
  [readJsonFile, '{\n"a": "secret\n}'],
  [readJsonFile, '{\n"a": "secret" "b": 1 }'],
  [readJsonFile, '\n["secret"]'],
  [readJsonFile, '{}\nsecret'],
])('%o refuses %j with its file and line, and without the value', (read, text) => {
  const path = save(text);
  expect(() => read(path)).toThrow(`${path}:2: `);
  expect(() => read(path)).not.toThrow('secret');
});

test('readJsonFile agrees with JSON.parse on any value', () => {
  const values = fc.array(fc.jsonValue()).filter((value) => !/\d{16}/.test(JSON.stringify(value)));
  fc.assert(
    fc.property(values, (a) => {
      const text = JSON.stringify({ a }, null, 1);
      expect(readJsonFile(save(text))).toEqual(JSON.parse(text));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a property named __proto__ is a property like any other', () => {
  expect(Object.entries(readPropertiesFile(save('__proto__=1')))).toEqual([['__proto__', '1']]);
  expect(Object.entries(readJsonFile(save('{ "__proto__": { "a": 1 } }')))).toEqual([['__proto__.a', 1]]);
});

test('a variable is a property under its own name and its dotted one', () => {
  expect(readEnvironment({ env: { DB_URL: '', UNSET: undefined } })).toEqual({ DB_URL: '', 'db.url': '' });
  expect(readEnvironment().path).toBe(process.env.PATH);
});

test('a prefix selects variables and is dropped from their names', () => {
  const expected = { PORT: '1', port: '1' };
  expect(readEnvironment({ prefix: 'SHOP_', env: { SHOP_PORT: '1', PORT: '2' } })).toEqual(expected);
  expect(readEnvFile(save('SHOP_PORT=1\nPORT=2'), { prefix: 'SHOP_' })).toEqual(expected);
});

describe('a Windows path', () => {
  const paths =
    String.raw`D:\Apps\tools\new C:\temp c:\new C:\$Recycle.Bin C:\ C:\data\ \\server\share \\nas\temp
    .\tools ..\new %APPDATA%\npm ~\notes C:/apps\tools C:\bin;D:\tools data\Logs\new certs\root.pem certs\tls.pem`.split(
      /\s+/,
    );
  const formats = [
    ['.env', readEnvFile, (path: string) => `a="${path}"\nb=""`],
    ['.env, in a command', readEnvFile, (path: string) => `a="${path} --quiet"`, ' --quiet'],
    ['.properties', readPropertiesFile, (path: string) => `a=${path}\nb=1`],
    ['JSON', readJsonFile, (path: string) => `{ "a": "${path}" }`],
  ] as const;

  test.each(formats)('is kept or refused in %s, and never altered', (name, read, write, after = '') => {
    // JSON is often written by programs, so only what starts as a path is doubted there.
    const doubted = paths.filter((path) => !path.startsWith('certs') || (name !== 'JSON' && !after));
    const altered = doubted.filter((path) => {
      try {
        return read(save(write(path))).a !== path + after;
      } catch (error) {
        return !/settings:1: /.test((error as Error).message);
      }
    });
    expect(altered).toEqual([]);
  });

  test.each(formats)('is read in %s when its backslashes are doubled', (_name, read, write, after = '') => {
    for (const path of paths) expect(read(save(write(path.replaceAll('\\', '\\\\')))).a).toBe(path + after);
  });

  test('is kept in single quotes, with no quotes, and where it holds no escape', () => {
    for (const path of paths) {
      expect(readEnvFile(save(`a='${path}'\nb=${path}`))).toEqual({ a: path, b: path });
    }
    expect(readEnvFile(save(String.raw`a="C:\data\files"`)).a).toBe(String.raw`C:\data\files`);
  });

  test('is refused with its name and the fix, and without its value', () => {
    const read = () => readEnvFile(save(String.raw`FOLDER="D:\secret\new"`));
    expect(read).toThrow(/:1: FOLDER looks like a Windows path.*single quotes/);
    expect(read).not.toThrow('secret');
  });

  test.each([
    [String.raw`-----BEGIN KEY-----\nMIIB\nr9/t+\n-----END KEY-----\n`],
    [String.raw`Plan A:\nwait.\r\nNote:\tnone`],
    [String.raw`a.example\nb.example`],
  ])('is not seen in %s', (written) => {
    expect(readEnvFile(save(`a="${written}"`)).a).toBe(JSON.parse(`"${written}"`));
  });
});

// Reading these took minutes while each line caused the lines before it to be read again.
test('a quote or a continuation that runs on for 200,000 lines is read once', () => {
  const lines = 'NAME=some value\n'.repeat(200_000);
  expect(() => readEnvFile(save(`a="open\n${lines}`))).toThrow(':1: the quote that opens a is never closed');
  expect(readEnvFile(save(`a="${lines}"`)).a).toBe(lines);
  expect(readPropertiesFile(save(`a=${'x,\\\n'.repeat(200_000)}y`)).a).toHaveLength(400_001);
  expect(readEnvFile(save(`${'\r'.repeat(400_000)}a=1`)).a).toBe('1');
});
