'use client';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { usePathname } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { createQueryClient } from '../api/query-client.ts';
import { PreferencesProvider } from '../preferences/preferences-provider.tsx';
import { ProjectGate } from '../projects/project-gate.tsx';
import { ProjectProvider } from '../projects/project-provider.tsx';
import { SessionGate } from '../session/session-gate.tsx';
import { Frame } from './frame.tsx';
import { theme } from './theme.ts';

/** Those that are of use to someone who is not signed in. */
const OPEN_PAGES = ['/link/', '/sign-in/'];

export function Providers({ children }: { children: ReactNode }) {
  const path = usePathname();
  const [client] = useState(createQueryClient);
  return (
    <MantineProvider theme={theme} defaultColorScheme="auto">
      <PreferencesProvider>
        <QueryClientProvider client={client}>
          {OPEN_PAGES.includes(path) ? (
            children
          ) : (
            <SessionGate>
              <ProjectProvider>
                <Frame>
                  <ProjectGate>{children}</ProjectGate>
                </Frame>
              </ProjectProvider>
            </SessionGate>
          )}
        </QueryClientProvider>
      </PreferencesProvider>
    </MantineProvider>
  );
}
