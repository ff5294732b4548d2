import { cookies } from 'next/headers';

/** Stands in for a real session: it believes the cookie. */
export async function readUser(): Promise<string | undefined> {
  return (await cookies()).get('user')?.value.slice(0, 40) || undefined;
}
