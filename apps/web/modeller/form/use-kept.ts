import { useState } from 'react';

/** The given keys and all that were given before: a field that was shown must not vanish while it is being corrected. */
export function useKept<Key>(keys: Key[]): Key[] {
  const [kept, setKept] = useState(keys);
  const added = keys.filter((key) => !kept.includes(key));
  if (added.length > 0) setKept([...kept, ...added]);
  return [...kept, ...added];
}
