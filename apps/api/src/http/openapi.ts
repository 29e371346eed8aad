import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import { components, problem } from './answers';
import { statuses, type ProblemCode } from './problems';
import type { Route } from './route';

const shopHeader = {
  name: 'X-Tenant-Id',
  in: 'header',
  description: "The shop's id. Without it, the subdomain decides, or else it is the default shop.",
  schema: { type: 'string' },
};

const reference = (id: string | undefined): string => `#/components/schemas/${id}`;

/** The OpenAPI 3.1 document of the routes that need no shop, and of those that do. */
export function describeApi(open: readonly Route[], inShop: readonly Route[]): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of [...open, ...inShop]) {
    const path = `/api${route.path.replace(/:(\w+)/g, '{$1}')}`;
    (paths[path] ??= {})[route.method] = operation(route, inShop.includes(route));
  }
  // As `input`, an object may have more members than it lists, which leaves answers room to grow.
  const { schemas } = z.toJSONSchema(components, { io: 'input', uri: reference });
  return {
    openapi: '3.1.0',
    info: {
      title: 'Quoin bookshop',
      version: '1',
      description: "Money is whole cents in the shop's currency, and times are ISO 8601 in UTC.",
    },
    paths,
    components: {
      schemas: Object.fromEntries(Object.entries(schemas).map(([id, schema]) => [id, embedded(schema)])),
      securitySchemes: { staff: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } },
    },
  };
}

function operation(route: Route, inShop: boolean): object {
  const { name, summary, staff, params, query, headers, body, status = 200, answer } = route;
  return {
    operationId: name,
    summary,
    security: staff ? [{ staff: staff === 'any' ? [] : [staff] }] : [],
    parameters: [
      ...(inShop ? [shopHeader] : []),
      ...parameters('path', params),
      ...parameters('query', query),
      ...parameters('header', headers),
    ],
    ...(body && {
      requestBody: { required: true, content: { 'application/json': { schema: inputSchema(body) } } },
    }),
    responses: {
      [status]: {
        description: STATUS_CODES[status],
        content: { 'application/json': { schema: refer(answer) } },
      },
      ...problemResponses(problemsOf(route, inShop)),
    },
  };
}

function problemsOf(
  { params, query, headers, body, staff, problems = [] }: Route,
  inShop: boolean,
): ProblemCode[] {
  const when = (condition: unknown, ...codes: ProblemCode[]): ProblemCode[] => (condition ? codes : []);
  return [
    ...when(inShop, 'invalid-shop', 'unknown-shop'),
    ...when(params ?? query ?? headers ?? body, 'invalid-request'),
    ...when(params, 'not-found'),
    ...when(body, 'too-large', 'unsupported-media-type'),
    ...when(staff, 'unauthorized', 'forbidden'),
    ...problems,
    'internal',
    'unavailable',
  ];
}

function problemResponses(codes: readonly ProblemCode[]): object {
  const responses = codes.map((code) => {
    const status = statuses[code];
    const schema = {
      ...refer(problem),
      type: 'object',
      properties: { code: { enum: codes.filter((other) => statuses[other] === status) } },
    };
    return [
      status,
      { description: STATUS_CODES[status], content: { 'application/problem+json': { schema } } },
    ];
  });
  return Object.fromEntries(responses);
}

function parameters(where: string, fields: z.ZodType | undefined): object[] {
  if (!fields) return [];
  const { properties = {}, required = [] } = inputSchema(fields);
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: where,
    required: required.includes(name),
    schema,
  }));
}

function refer(schema: z.ZodType): { $ref: string } {
  return { $ref: reference(components.get(schema)?.id) };
}

function inputSchema(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  return embedded(z.toJSONSchema(schema, { io: 'input' }));
}

/** Without what only a document of its own has. */
function embedded({
  $schema,
  $id,
  id,
  ...schema
}: z.core.JSONSchema.BaseSchema): z.core.JSONSchema.BaseSchema {
  return schema;
}
