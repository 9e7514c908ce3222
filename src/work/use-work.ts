import { useEffect, useState } from 'preact/hooks';
import { work } from './work.ts';

/** Opens the saved work, and says when it can be read. It is false on the first render, which must match the built page. */
export function useWork(): boolean {
  const [isLoaded, setLoaded] = useState(false);
  useEffect(() => void work.open().then(() => setLoaded(true)), []);
  return isLoaded;
}
