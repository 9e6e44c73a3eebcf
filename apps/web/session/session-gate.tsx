import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { sessionQuery } from '../api/session.ts';
import { Stranded } from '../shell/stranded.tsx';
import { Waiting } from '../shell/waiting.tsx';
import { SignIn } from './sign-in.tsx';
import { ActorContext } from './use-actor.ts';

/** Shows its children only to someone signed in. The address stays, so they arrive where they were going. */
export function SessionGate({ children }: { children: ReactNode }) {
  const session = useQuery(sessionQuery);
  if (session.data) return <ActorContext value={session.data}>{children}</ActorContext>;
  if (session.data === null) return <SignIn />;
  if (session.error) return <Stranded error={session.error} onRetry={() => void session.refetch()} />;
  return <Waiting />;
}
