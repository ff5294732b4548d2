/** Past this many origins, the one that has been quiet the longest is forgotten. */
const MAX_ORIGINS = 131_072;

/** Sets what is known of an origin. Brokers come and go, so such a map must not grow for ever. */
export function remember<Value>(byOrigin: Map<string, Value>, origin: string, value: Value): void {
  byOrigin.delete(origin);
  byOrigin.set(origin, value);
  if (byOrigin.size > MAX_ORIGINS) byOrigin.delete(byOrigin.keys().next().value!);
}
