import { useDocumentVisibility } from '@mantine/hooks';
import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { API_ROOT } from './client.ts';
import { createRefresher } from './refresher.ts';
import { runKey, runListKey, type RunSummary } from './runs.ts';
import { sessionQuery } from './session.ts';

export type Connection = 'connecting' | 'live' | 'offline';

const RECONNECT_MS = 2000;
const NETWORK_CHANGES = ['offline', 'online'];

/** Keeps every run on the page current from the server's event stream. */
export function useLiveRuns(): Connection {
  const client = useQueryClient();
  const [connection, setConnection] = useState<Connection>('connecting');
  // A browser allows six connections to a host, so streams held by hidden tabs would starve the visible one.
  const visible = useDocumentVisibility() === 'visible';

  useEffect(() => {
    if (!visible) return;
    const refresh = createRefresher(client);
    let source: EventSource;
    let timer: number | undefined;

    function connect() {
      source = new EventSource(`${API_ROOT}/events`);
      source.addEventListener('open', () => {
        setConnection('live');
        refresh(['runs']);
        void client.refetchQueries({ type: 'active', predicate: (query) => query.state.status === 'error' });
      });
      source.addEventListener('run', (event: MessageEvent<string>) => {
        refresh(runListKey);
        refresh(runKey((JSON.parse(event.data) as RunSummary).id));
      });
      source.addEventListener('error', () => {
        setConnection('offline');
        // The browser retries a lost connection by itself, but not a refused one.
        if (source.readyState !== EventSource.CLOSED) return;
        refresh(sessionQuery.queryKey);
        timer = window.setTimeout(connect, RECONNECT_MS);
      });
    }

    function disconnect() {
      source.close();
      clearTimeout(timer);
    }

    // A stream may stay silent long after its network has gone. A server on this computer answers the new one.
    function reconnect() {
      disconnect();
      connect();
    }

    connect();
    for (const change of NETWORK_CHANGES) addEventListener(change, reconnect);
    return () => {
      for (const change of NETWORK_CHANGES) removeEventListener(change, reconnect);
      disconnect();
    };
  }, [client, visible]);

  return connection;
}
