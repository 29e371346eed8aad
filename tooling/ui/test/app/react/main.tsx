import { createRoot, hydrateRoot } from 'react-dom/client';
import { controlled } from '../controls';
import { Root } from './root';

const target = document.getElementById('root')!;
const page = <Root container={await controlled()} />;
if (target.firstChild) hydrateRoot(target, page);
else createRoot(target, { onCaughtError() {} }).render(page);
