'use client';
import { isUnreachable } from '../api/client.ts';
import { LoadError } from '../shell/load-error.tsx';

export default function PageError({ error, reset }: { error: Error; reset: () => void }) {
  // React keeps a failed import for as long as the page lives.
  return <LoadError whole error={error} onRetry={isUnreachable(error) ? () => location.reload() : reset} />;
}
