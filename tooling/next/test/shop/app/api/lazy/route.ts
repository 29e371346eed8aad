// Loads `quoin/next` during a request, if it is the first that the server gets.
export async function GET(request: Request) {
  const [{ getScope }, { SawRequest }] = await Promise.all([import('@/lib/scope'), import('@/lib/modules')]);
  return Response.json({ url: request.url, sawRequest: (await getScope()).get(SawRequest) });
}
