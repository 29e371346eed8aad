import { asApiError } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import type { StaffMember, StaffSession } from './staff-session';

/** Who is signed in, or why nobody is. */
export interface StaffState {
  readonly member: StaffMember | undefined;
  readonly checking: boolean;
  readonly error: string | undefined;
}

/** Signs staff in and out. */
export class StaffViewModel extends ViewModel<StaffState> {
  readonly #session: StaffSession;

  constructor(session: StaffSession) {
    super({ member: session.member, checking: false, error: undefined });
    this.#session = session;
  }

  protected override onStart(): void {
    const session = this.#session;
    const show = (): void =>
      this.update({
        member: session.member,
        error: session.lapsed ? 'Your token is no longer valid. Sign in with a new one.' : undefined,
      });
    this.onClear(session.subscribe(show));
    show();
  }

  async signIn(pasted: string): Promise<void> {
    // A token that was copied from a terminal or a mail may be wrapped.
    const token = pasted.replace(/^\s*Bearer\s|\s/gi, '');
    if (!/^[\w-]+\.[\w-]+\.[\w-]+$/.test(token)) {
      return this.update({ error: 'Paste the whole token: three parts, with dots between them.' });
    }
    const work = async (signal: AbortSignal): Promise<void> => {
      this.update({ checking: true, error: undefined });
      try {
        await this.#session.signIn(token, signal);
        this.update({ checking: false });
      } catch (error) {
        if (!signal.aborted) this.update({ checking: false, error: asApiError(error).message });
      }
    };
    await this.launch(work, { key: 'sign in' });
  }

  signOut(): Promise<void> {
    return this.#session.signOut();
  }
}
