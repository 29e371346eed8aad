// In `D:\Apps\tools\new`, `\t` and `\n` are valid escapes. The readers refuse such text rather than alter it.

/** What the readers say of it, before they say how to write it in their format. */
export const PATH_OR_ESCAPE = 'looks like a Windows path, in which a backslash would be read as an escape';

/** `C:`, `\\server`, `.`, `..`, `~` or `%HOME%`, and then a backslash that is not doubled. */
const ROOT = String.raw`(?:[a-z]:(?:/[^\\\s:]*)?|\\\\[\w.$?-]+|\.\.?|~|%\w+%)\\(?!\\)`;
const AT_START = /* @__PURE__ */ new RegExp(`^${ROOT}`, 'i');
/** Further on, "Plan A:\n" is likelier than a floppy disk. */
const FURTHER_ON = /* @__PURE__ */ new RegExp(
  String.raw`[\s;,="'(](?![ab]:|\.)${ROOT}|[;=]\.\.?\\(?!\\)`,
  'i',
);

/** Whether text, as it is written in a file, starts as only a Windows path does. */
export const startsAsWindowsPath = (written: string): boolean => AT_START.test(written);

/** Whether the backslashes of text, as it is written in a file, may be those of a Windows path. */
export function mayHoldWindowsPath(written: string): boolean {
  if (startsAsWindowsPath(written) || FURTHER_ON.test(written)) return true;
  const single = written.replaceAll('\\\\', '/');
  if (/[\n"*?<>|^[{]/.test(single)) return false;
  // A relative path shows by a backslash that is no escape, half a line ending, or a tab in a file's name.
  return (
    (/\\[nrt]/.test(single) && /\\(?![nrt]|u[\da-fA-F]{4})[\p{L}\p{N}]/u.test(single)) ||
    /\\r\w/.test(single) ||
    /\\t[\w-]+\.[a-z]\w{0,4}$/.test(single)
  );
}
