import { text } from 'node:stream/consumers';
import { prerenderToNodeStream } from 'react-dom/static';
import { Root } from './root';

export const render = async (user: string) =>
  text((await prerenderToNodeStream(<Root user={user} />)).prelude);
