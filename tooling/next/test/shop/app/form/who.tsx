'use client';

import { useActionState } from 'react';
import { whoAmI } from './actions';

export function Who() {
  const [answer, ask] = useActionState(whoAmI, '');
  return (
    <form action={ask}>
      <button>Who am I?</button>
      {answer && <output>{answer}</output>}
    </form>
  );
}
