import { RecurringTask } from '../../libs/queue/recurring-task.ts';
import type { Interruption } from './shift.ts';

/** Renews a lease until the task is stopped, and breaks the work off once `renew` says that the lease is void. */
export const keepLease = (control: AbortController, intervalMs: number, renew: () => Promise<boolean>) =>
  new RecurringTask('Lease', intervalMs, async () => {
    if (!(await renew())) control.abort('withdrawn' satisfies Interruption);
  });
