import { createContainer, defineModule, defineScope, scoped, supplied, token, within } from 'quoin';
import { NextHeaders, requestScope } from 'quoin/next';
import { Suspense } from 'react';
import { Greeting } from './greeting';

const Request = defineScope('request');
const User = token('User').of<string | null>();
const web = defineModule('web', [
  within(Request, [supplied(NextHeaders), scoped(User, [NextHeaders], (headers) => headers.get('x-user'))]),
]);
const getScope = requestScope(
  () => createContainer({ modules: [web], extensions: [{ id: 'listener', onEvent() {} }] }),
  Request,
);

async function Who() {
  return <p>{(await getScope()).get(User)}</p>;
}

export default function Page() {
  return (
    <>
      <Greeting />
      <Suspense>
        <Who />
      </Suspense>
    </>
  );
}
