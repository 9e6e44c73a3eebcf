import { useFormatter } from 'use-intl';

export function Moment({ at }: { at: string }) {
  const format = useFormatter();
  return <time dateTime={at}>{format.dateTime(new Date(at), 'minute')}</time>;
}
