import { cookies } from 'next/headers';

/** Logs in under any name. A real shop would ask for more. */
export async function POST(request: Request): Promise<Response> {
  (await cookies()).set('user', await request.text(), { httpOnly: true, sameSite: 'lax' });
  return new Response(null, { status: 204 });
}

export async function DELETE(): Promise<Response> {
  (await cookies()).delete('user');
  return new Response(null, { status: 204 });
}
