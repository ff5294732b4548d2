// Which pages may call an endpoint. A browser sends its cookies along whichever page asks.
import { invalid } from '../../support/errors.js';
import { Refusal } from './answers.js';

const parse = (origin: string): URL | undefined =>
  URL.canParse(origin) ? new URL(origin) : undefined;

export function readOrigins(origins: readonly string[] = []): Set<string> {
  if (!Array.isArray(origins)) invalid('origins', origins, 'a list');
  for (const origin of origins as unknown[]) {
    if (typeof origin !== 'string' || !/^[a-z][\w+.-]*:\/\/[^/*?#\s]+$/.test(origin)) {
      invalid('origin', origin, 'a scheme and a host with no path, like "https://app.example"');
    }
  }
  return new Set(origins);
}

function isOwnSite({ headers, url }: Request): boolean {
  // The browser's own verdict holds behind any proxy.
  const site = headers.get('sec-fetch-site');
  if (site) return site === 'same-origin' || site === 'none';
  const origin = headers.get('origin');
  const hosts = [new URL(url).host, headers.get('host'), headers.get('x-forwarded-host')];
  return origin === null || hosts.includes(parse(origin)?.host ?? '?');
}

/** The CORS headers for a request. Throws if it comes from a page that may not call. */
export function admitOrigin(request: Request, allowed: Set<string>): Record<string, string> {
  const origin = request.headers.get('origin');
  if (origin === null || !allowed.has(origin)) {
    if (isOwnSite(request)) return {};
    throw new Refusal(403, 'forbidden', "the page's origin is not among the server's origins");
  }
  return {
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    vary: 'origin',
    ...(request.method === 'OPTIONS' && {
      'access-control-allow-methods': 'GET, POST',
      'access-control-allow-headers': request.headers.get('access-control-request-headers') ?? '',
      'access-control-max-age': '600',
    }),
  };
}
