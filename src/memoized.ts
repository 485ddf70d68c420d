/** Wraps `make`, so that it is called only once for each key. */
export function memoized<Key, Result extends object | string>(make: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key: Key): Result => {
    let result = known.get(key);
    if (result === undefined) {
      result = make(key);
      known.set(key, result);
    }
    return result;
  };
}
