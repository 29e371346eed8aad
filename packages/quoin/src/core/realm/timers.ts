/** `setTimeout` treats a longer delay as none at all. */
export const LONGEST_MS = 2_147_483_647;
