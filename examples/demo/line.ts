// A network cable to pull. An app needs none of this: `connect` uses the global `fetch`.
let line = new AbortController();

export const fetchOverLine = (url: string, init: RequestInit): Promise<Response> =>
  fetch(url, { ...init, signal: AbortSignal.any([line.signal, init.signal!]) });

export function setCut(cut: boolean): void {
  if (cut) return line.abort();
  line = new AbortController();
  dispatchEvent(new Event('online'));
}
