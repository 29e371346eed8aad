import { Visit } from '@/lib/domain';
import { gate } from '@/lib/probe';
import { getScope } from '@/lib/scope';

export async function GET(request: Request) {
  const visit = await (await getScope()).getAsync(Visit);
  const lines = new ReadableStream({
    start: (controller) => controller.enqueue(`${visit}\n`),
    async pull(controller) {
      await gate(String(new URL(request.url).searchParams.get('until')));
      controller.enqueue(`${visit}\n`);
      controller.close();
    },
  });
  return new Response(lines.pipeThrough(new TextEncoderStream()));
}
