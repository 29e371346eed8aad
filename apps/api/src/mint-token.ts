import { parseArgs } from 'node:util';
import { asDuration, createContainer } from '@quoin/bookshop';
import { runCommand } from './command';
import { configurationModule, readProperties } from './configuration';
import { permissions, StaffTokens, type Permission } from './staff/staff-tokens';

const usage = `Prints a staff token, signed with STAFF_TOKEN_SECRET.

Usage: node apps/api/dist/mint-token.js --subject NAME --shop ID [options]

  --subject NAME   who the token is for; the logs name them
  --shop ID        a shop that it is good in; may be repeated
  --allow WHAT     may be repeated; all by default:
                   ${permissions.join(', ')}
  --expires TIME   how long it lasts, such as 30m or 7d; 8h by default`;

await runCommand(async () => {
  const { subject, shop, allow, expires, help } = parseArgs({
    options: {
      subject: { type: 'string' },
      shop: { type: 'string', multiple: true },
      allow: { type: 'string', multiple: true, default: [...permissions] },
      expires: { type: 'string', default: '8h' },
      help: { type: 'boolean', short: 'h' },
    },
  }).values;
  if (help) return console.log(usage);
  if (!subject || !shop) throw new Error(`Give --subject and --shop.\n\n${usage}`);

  const granted = allow.map(permissionNamed);
  const tenants = Object.fromEntries(shop.map((id) => [id, granted]));
  const container = createContainer({ modules: [configurationModule], properties: readProperties() });
  console.log(await container.get(StaffTokens).mint(subject, tenants, lifeOf(expires)));
});

function permissionNamed(name: string): Permission {
  const permission = permissions.find((known) => known === name);
  if (!permission) throw new Error(`--allow takes one of ${permissions.join(', ')}, not "${name}".`);
  return permission;
}

function lifeOf(text: string): number {
  try {
    if (/[a-z]$/.test(text)) return asDuration()(text);
  } catch {
    // Reported below.
  }
  throw new Error(`--expires takes a time with a unit, such as 30m or 7d, not "${text}".`);
}
