import { Anchor, Group, Text, ThemeIcon } from '@mantine/core';
import {
  IconCalculator,
  IconFilePencil,
  IconHistory,
  IconRosetteDiscountCheck,
  IconSend,
  IconX,
} from '@tabler/icons-react';
import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import type { AuditRecord, RecordOf } from '../../../libs/audit/record.ts';
import type { AuditEntry, RunState } from '../api/audit.ts';
import { modelAddress } from '../api/revisions.ts';
import { runAddress } from '../api/runs.ts';
import { useWords } from '../i18n/use-words.ts';
import { Moment } from '../shell/moment.tsx';
import classes from './audit.module.css';
import { Hash } from './hash.tsx';
import { RecordedChecks } from './recorded-checks.tsx';
import { StateBadge } from './state-badge.tsx';

const LOOKS = {
  revision: { color: 'gray', Icon: IconFilePencil },
  run: { color: 'gray', Icon: IconCalculator },
  submitted: { color: 'blue', Icon: IconSend },
  approved: { color: 'green', Icon: IconRosetteDiscountCheck },
  rejected: { color: 'red', Icon: IconX },
  superseded: { color: 'orange', Icon: IconHistory },
};

interface Props {
  entries: AuditEntry[];
  /** In a model's history, where each run is a link and shows its state. */
  states?: Record<string, RunState>;
}

export function EntryList({ entries, states }: Props) {
  return (
    <ol className={classes.entries}>
      {entries.map(
        ({ hash, record }) => record.type !== 'resumed' && <Entry key={hash} {...{ hash, record, states }} />,
      )}
    </ol>
  );
}

type EntryProps = { hash: string; record: Exclude<AuditRecord, RecordOf<'resumed'>> } & Pick<Props, 'states'>;

function Entry({ hash, record, states }: EntryProps) {
  const t = useTranslations('audit.entry');
  const { color, Icon } = LOOKS[record.type];
  const author = 'author' in record ? record.author : null;
  const said = record.type === 'revision' ? record.message : 'reason' in record ? record.reason : '';
  const address = 'run' in record ? runAddress(record.run) : modelAddress(record.model, record.revision);
  const link = (text: ReactNode) =>
    states ? (
      <Anchor component={Link} href={address} prefetch={false} inherit>
        {text}
      </Anchor>
    ) : (
      text
    );
  const person = () => (
    <Text component="bdi" inherit fw={600} title={author?.email}>
      {author?.name ?? t('nobody')}
    </Text>
  );
  const next = record.type === 'superseded' ? record.byRevision : 0;
  return (
    <li className={classes.entry} data-type={record.type}>
      <ThemeIcon variant="light" color={color} size={24} radius="xl">
        <Icon size={14} />
      </ThemeIcon>
      <div>
        <Group gap={8} mih={24}>
          <span>{t.rich(`types.${record.type}`, { person, link, revision: record.revision, next })}</span>
          {record.type === 'run' && states && <StateBadge state={states[record.run]} />}
        </Group>
        {record.type === 'run' && <RunFacts record={record} />}
        {said !== '' && <blockquote className={classes.said}>{said}</blockquote>}
      </div>
      <div className={classes.place}>
        <Moment at={record.time} />
        <div>
          {t('number', { seq: record.seq })} · <Hash value={hash} />
        </div>
      </div>
    </li>
  );
}

function RunFacts({ record }: { record: RecordOf<'run'> }) {
  const t = useTranslations('audit.entry');
  const { texts, numbers } = useWords();
  const [open, setOpen] = useState(false);
  const { status, verdict, utilisation, editions, solverVersion, reusedFrom, checks } = record;
  const facts = [
    t(`results.${status === 'completed' ? (verdict ?? 'none') : status}`, { count: checks.length }),
    status === 'completed' && utilisation !== null && t('utilisation', { value: numbers.utilisation(utilisation) }),
    ...editions.map(texts.edition),
    t('solver', { version: solverVersion }),
    reusedFrom !== null && t('reused'),
  ];
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{facts.filter(Boolean).join(' · ')}</summary>
      {open && <RecordedChecks record={record} />}
    </details>
  );
}
