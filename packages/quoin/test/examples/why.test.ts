import { createContainer, defineModule, single, token } from 'quoin';
import { expect, test } from 'vitest';

// #region classes
interface Mailer {
  send(to: string): string;
}

class SmtpMailer implements Mailer {
  send(to: string) {
    return `sent to ${to}`;
  }
}

class Signup {
  constructor(private readonly mailer: Mailer) {}

  run(email: string) {
    return this.mailer.send(email);
  }
}
// #endregion

test('a small program needs no container', () => {
  // #region by-hand
  const mailer = new SmtpMailer();
  const signup = new Signup(mailer);
  // #endregion
  expect(signup.run('ann@example.com')).toBe('sent to ann@example.com');
});

test('the same classes are wired by Quoin, and a missing module is refused twice', () => {
  // #region quoin
  const Mailer = token('Mailer').of<Mailer>();

  const accounts = defineModule('accounts', [single(Signup, [Mailer])]);
  const mail = defineModule('mail', [single(SmtpMailer).as(Mailer)]);

  const container = createContainer({ modules: [accounts, mail] });
  const signup = container.get(Signup);
  // #endregion
  expect(signup.run('ann@example.com')).toBe('sent to ann@example.com');

  // @ts-expect-error Nothing defines Mailer.
  expect(() => createContainer({ modules: [accounts] })).toThrow('Mailer');
});
