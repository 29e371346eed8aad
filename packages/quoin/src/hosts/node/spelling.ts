/** A variable's name as the property that it always is: `DB_URL` is `db.url`. */
export const dotted = (variable: string): string => variable.toLowerCase().replaceAll('_', '.');

const capitals = (name: string): string => name.replace(/[.-]/g, '_').toUpperCase();

/** A property's name as a variable: `mail.replyTo`, `mail.reply-to` and `mail.reply_to` are `MAIL_REPLY_TO`. */
export const variableOf = (name: string): string =>
  capitals(name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '_'));

/** How a tenant's id may stand in a variable: `BigCo` is `BIG_CO` or `BIGCO`. */
export const spellingsOfId = (id: string): string[] => [...new Set([variableOf(id), capitals(id)])];

/** Whether one character added, dropped or changed, or two neighbours swapped, turns `a` into `b`. */
export function isOneSlip(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const agreeAfter = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && agreeAfter(2, 2);
  return swapped || agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1);
}
