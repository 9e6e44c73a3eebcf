/** A table for export. Numbers keep all their digits. */
export interface Sheet {
  id: string;
  title: string;
  headings: string[];
  rows: (string | number | null)[][];
}

/** A table whose rows arrive in batches, and are never all in memory. */
export interface StreamedSheet extends Pick<Sheet, 'title' | 'headings'> {
  batches: AsyncIterable<Sheet['rows']> | Iterable<Sheet['rows']>;
}
