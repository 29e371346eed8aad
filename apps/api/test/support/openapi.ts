import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';

export interface Exchange {
  method: string;
  /** After `/api`. */
  path: string;
  sent: unknown;
  status: number;
  type: string | null;
  body: unknown;
}

/** Holds exchanges to the OpenAPI document that the API serves, and notes the operations that have succeeded. */
export async function openApiOf(url: string) {
  const document: any = await (await fetch(`${url}/api/openapi.json`)).json();
  // The document lets an answer grow. Here a member that it does not list is a fault.
  const components = JSON.parse(JSON.stringify(document.components), (_, schema) =>
    schema?.type === 'object' && schema.properties ? { additionalProperties: false, ...schema } : schema,
  );
  const ajv = addFormats(new Ajv2020({ strict: false }));
  const compiled = new Map();
  function faults(schema: object, value: unknown) {
    if (!compiled.has(schema)) compiled.set(schema, ajv.compile({ ...schema, components }));
    const check = compiled.get(schema);
    return check(value) ? [] : check.errors;
  }

  const operations = Object.entries<any>(document.paths).flatMap(([path, methods]) =>
    Object.entries<any>(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
      pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`),
    })),
  );
  const unseen = new Set(operations.map(({ operationId }) => operationId));

  function check({ method, path, sent, status, type, body }: Exchange) {
    const said = `${method} ${path} answered ${status}`;
    const operation = operations.find(
      (it) => it.method === method && it.pattern.test(`/api${path.split('?')[0]}`),
    );
    if (!operation) return expect(status, `${said}, and is not in the document`).toBe(404);
    const schema = operation.responses[status]?.content[type!.split(';')[0]!]?.schema;
    expect(schema, `${said} as ${type}, which is not in the document`).toBeDefined();
    expect(faults(schema, body), said).toEqual([]);
    if (status >= 300) return;
    unseen.delete(operation.operationId);
    if (operation.requestBody)
      expect(faults(operation.requestBody.content['application/json'].schema, sent), said).toEqual([]);
  }
  return { document, operations, unseen, check };
}
