import { Badge, Loader } from '@mantine/core';
import { IconAlertTriangle, IconBan, IconBug, IconClock } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import type { RunSummary } from '../api/runs.ts';

// A completed run is grey: green is kept for a passed check.
const LOOKS = {
  queued: { color: 'gray', leftSection: <IconClock size={13} /> },
  running: { color: 'blue', leftSection: <Loader size={10} /> },
  completed: { color: 'gray' },
  'not-converged': { color: 'orange', leftSection: <IconAlertTriangle size={13} /> },
  cancelled: { color: 'gray', leftSection: <IconBan size={13} /> },
  failed: { color: 'red', leftSection: <IconBug size={13} /> },
};

export function StatusBadge({ status, label }: { status: RunSummary['status']; label?: string }) {
  const t = useTranslations('status');
  return <Badge {...LOOKS[status]}>{label ?? t(status)}</Badge>;
}
