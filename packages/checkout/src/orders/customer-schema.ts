import * as z from 'zod/mini';
import type { Customer } from './order';

/** What the form and the API both say of an address that they refuse. */
export const badEmail = 'Enter an address like name@example.com.';

/** Checks who an order is for, in the form and in the API alike. Its messages are fit to show. */
export const customerSchema: z.ZodMiniType<Customer, Customer> = z.object({
  name: z
    .string('Enter your name.')
    .check(
      z.trim(),
      z.minLength(1, 'Enter your name.'),
      z.maxLength(200, 'Enter a name of at most 200 characters.'),
      z.refine(isPlainText, 'Enter your name on one line, with no hidden characters.'),
    ),
  email: z
    .string(badEmail)
    .check(
      z.trim(),
      z.maxLength(254, { error: 'Enter an address of at most 254 characters.', abort: true }),
      z.regex(z.regexes.unicodeEmail, { error: badEmail, abort: true }),
      z.refine(isPlainText, badEmail),
    ),
});

/** No control character, and no half of a surrogate pair. Older Hermes has no `\p{Cc}` to say so. */
function isPlainText(text: string): boolean {
  return Array.from(text).every((character) => {
    const code = character.codePointAt(0) ?? 0;
    return code >= 0x20 && (code < 0x7f || code > 0x9f) && (code < 0xd800 || code > 0xdfff);
  });
}
