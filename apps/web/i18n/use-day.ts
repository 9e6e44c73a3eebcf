import { useFormatter } from 'use-intl';

export function useDay(): (time: string) => string {
  const format = useFormatter();
  return (time) => format.dateTime(new Date(time), 'day');
}
