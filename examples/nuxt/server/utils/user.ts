import { parse } from 'cookie-es';

/** Stands in for a real session: it believes the cookie. */
export const readUser = (headers: Headers): string | undefined =>
  parse(headers.get('cookie') ?? '').user?.slice(0, 40) || undefined;
