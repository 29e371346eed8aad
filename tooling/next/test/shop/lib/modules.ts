import { cookies, headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { Pool, type PoolClient } from 'pg';
import { defineModule, defineScope, factory, param, property, scoped, scopedAsync } from 'quoin';
import { singleAsync, supplied, token, within } from 'quoin';
import { NextHeaders, onePerProcess } from 'quoin/next';
import { TenantId, TenantScope } from 'quoin/tenancy';
import { begin, openPool, Till, Visit } from './domain';
import { record } from './probe';

export const User = token('User').of<string>();
export const Title = token('Title').of<string>();
export const Agent = token('Agent').of<string | null>();
export const Tx = token('Tx').of<PoolClient>();
export const Audit = token('Audit').of<string>();
export const SawRequest = token('SawRequest').of<boolean>();

// #region request
export const RequestScope = defineScope('request', { parent: TenantScope });

const web = defineModule('web', [
  within(RequestScope, [
    supplied(NextHeaders),
    scoped(Agent, [NextHeaders], (request) => request.get('user-agent')),
    scopedAsync(User, [], async () => (await cookies()).get('user')?.value ?? redirect('/sign-in')),
    factory(Title, [param<string>()], (id) => (id === 'emma' ? 'Emma' : notFound())),
  ]),
]);
// #endregion

// #region pool
const database = defineModule('database', [
  onePerProcess(
    'shop.pool',
    singleAsync(Pool, [property('database.url')], openPool).onClose((pool) => pool.end()),
  ),
  within(RequestScope, [
    scopedAsync(Tx, [Pool], begin)
      .onFinish((tx, outcome) => tx.query(outcome.ok ? 'commit' : 'rollback'))
      .onClose((tx) => tx.release()),
  ]),
]);
// #endregion

export const shopModule = defineModule('shop', [
  web,
  database,
  singleAsync(SawRequest, [], async () => {
    record('container started, edition 1');
    try {
      return Boolean(await headers());
    } catch {
      return false;
    }
  })
    .onClose(() => record('container closed'))
    .eager(),
  within(TenantScope, [supplied(TenantId), onePerProcess('shop.till', scoped(Till, [TenantId]))]),
  within(RequestScope, [
    scoped(Visit, [User, Till]).onClose((visit) => visit.close()),
    scoped(Audit, [param<string>()], (note) => note).onFinish((note, outcome) =>
      record(`${note}: ${outcome.ok ? 'ok' : outcome.error}`),
    ),
  ]),
]);
