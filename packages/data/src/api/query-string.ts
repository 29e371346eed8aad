/** The query of a URL, without what is empty. React Native's `URLSearchParams` is incomplete. */
export function queryString(parameters: Record<string, string | number | undefined>): string {
  return Object.entries(parameters)
    .flatMap(([name, value]) => (value ? [`${name}=${encodeURIComponent(value)}`] : []))
    .join('&');
}
