const MAX_REMEMBERED = 20_000;

/** Stores a value that was slow to work out, in a map that never grows past a limit. */
export function remember<Key, Value>(known: Map<Key, Value>, key: Key, value: Value): Value {
  if (known.size >= MAX_REMEMBERED) known.clear();
  known.set(key, value);
  return value;
}
