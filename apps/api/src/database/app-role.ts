import type { Execute } from './driver';

/** Every query of a request or a job runs as this role. It owns no table, so row-level security binds it. */
export const appRole = 'bookshop_app';

/** All that the role may do. */
const privileges = [
  'select on shops',
  'select, insert, update (title, author, year, genre, description, search_text) on titles',
  'select, insert on order_lines',
  'select, insert, update (price_cents, stock, on_sale) on listings',
  'select, insert, update (document) on layouts',
  'select, insert, update (uses_left) on offers',
  'select, insert, update (status) on orders',
  'select, insert, update, delete on order_counts, withdrawn_keys',
  // To queue a job in a transaction of its own, and not to read other shops' jobs.
  'usage on schema pgboss',
  'select on pgboss.queue',
  'insert, select (id) on pgboss.job',
];

/**
 * Creates the role if need be, and grants its privileges. Every start does so, and no migration can: a role
 * belongs to the server, so a dump that is restored on another one arrives migrated, but without it.
 */
export async function establishAppRole(execute: Execute): Promise<void> {
  await execute(`
    do $$ begin
      if not exists (select from pg_roles where rolname = '${appRole}') then
        create role ${appRole} nologin nosuperuser nobypassrls;
      end if;
    exception
      when duplicate_object or unique_violation then null;
      when insufficient_privilege then
        raise 'The role ${appRole} does not exist, and % may not create it. Have an administrator run: create role ${appRole} nologin; grant ${appRole} to %;', current_user, quote_ident(current_user);
    end $$;
    -- A user who may not grant the role needs it from an administrator; start-up fails until then.
    do $$ begin
      grant ${appRole} to current_user;
    exception when insufficient_privilege or unique_violation then null;
    end $$;
    ${privileges.map((privilege) => `grant ${privilege} to ${appRole};`).join('\n')}`);
}
