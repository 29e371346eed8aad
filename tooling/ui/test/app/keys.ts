import { defineScope, token } from 'quoin';
import type { StateHolder } from 'quoin/view-model';

export const Session = defineScope('session');
export const User = token('User').of<string>();
export const Cart = token('Cart').of<{ user: string; close(): void }>();
export const Profile = token('Profile').of<string>();
export const Label = token('Label').of<string>();
/** What the tests turn to change the page. */
export const Knobs = token('Knobs').of<StateHolder<{ user?: string; book: string; open: boolean }>>();
