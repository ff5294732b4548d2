/** Past this many keys, the one that was set longest ago is forgotten. */
const MAX_KEYS = 131_072;

/** Sets what is known of an origin or a message. They come and go, so the map must not just grow. */
export function remember<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.delete(key);
  map.set(key, value);
  if (map.size > MAX_KEYS) map.delete(map.keys().next().value!);
}
