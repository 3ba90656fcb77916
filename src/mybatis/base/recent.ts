/** A cache in two generations: when the newer is full the older is dropped, which bounds it without a list by age. */
export interface Recent<K extends AnyNotNil, V> {
  newer: LuaMap<K, V>;
  older: LuaMap<K, V>;
  weight: number;
  capacity: number;
  weigh: Scale<V>;
}

type Scale<V> = (value: V) => number;

export function recent<K extends AnyNotNil, V>(capacity: number, weigh: Scale<V>): Recent<K, V> {
  return { newer: new LuaMap(), older: new LuaMap(), weight: 0, capacity, weigh };
}

export function keep<K extends AnyNotNil, V>(cache: Recent<K, V>, key: K, value: V): void {
  const replaced = cache.newer.get(key);
  cache.weight += cache.weigh(value) - (replaced === undefined ? 0 : cache.weigh(replaced));
  if (cache.weight > cache.capacity)
    [cache.older, cache.newer, cache.weight] = [cache.newer, new LuaMap(), cache.weigh(value)];
  cache.newer.set(key, value);
}

export function recall<K extends AnyNotNil, V>(cache: Recent<K, V>, key: K): V | undefined {
  const newer = cache.newer.get(key);
  const older = newer === undefined ? cache.older.get(key) : undefined;
  if (older !== undefined) keep(cache, key, older);
  return newer ?? older;
}

export function forget<K extends AnyNotNil, V>(cache: Recent<K, V>, key: K): void {
  cache.newer.delete(key);
  cache.older.delete(key);
}
