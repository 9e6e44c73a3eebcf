import { Button, Group, Skeleton, Stack, Title } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { IconCode, IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useId } from 'react';
import { useMessages, useTranslations } from 'use-intl';
import { examplesQuery } from '../../api/models.ts';
import { useResultTexts } from '../../i18n/use-result-texts.ts';
import { LoadError } from '../../shell/load-error.tsx';
import { Sketch } from '../preview/sketches.tsx';
import { DESCRIBED_KINDS } from '../schema/look-up.ts';
import { emptyModel } from '../schema/root.ts';
import { checkQuery, fieldsQuery } from '../solver/queries.ts';
import classes from './gallery.module.css';

/** A picture is drawn this large, and then shrunk to its card. */
const PICTURE = { width: 380, height: 190 };

function Picture({ source }: { source: string }) {
  const { data } = useQuery({ ...checkQuery(source), gcTime: Infinity });
  const { ref, width, height } = useElementSize();
  const geometry = data?.valid ? data.layout?.geometry : undefined;
  return (
    <span ref={ref} className={classes.picture} aria-hidden>
      {geometry && width > 0 && (
        <span style={{ width: PICTURE.width, scale: Math.min(width / PICTURE.width, height / PICTURE.height) }}>
          <Sketch type={geometry.type} geometry={geometry} {...PICTURE} />
        </span>
      )}
    </span>
  );
}

function Template({ id, name, source, onPick }: { id: string; name: string; source: string; onPick: () => void }) {
  const described: Partial<Record<string, { name: string; text: string }>> = useMessages().modeller.templates;
  const about = useId();
  // An example that the message files do not know describes itself in its first line.
  const words = described[id] ?? { name, text: /^# (.*)/.exec(source)?.[1] ?? '' };
  return (
    <button type="button" className={classes.card} aria-label={words.name} aria-describedby={about} onClick={onPick}>
      <Picture source={source} />
      <b>{words.name}</b>
      <span id={about}>{words.text}</span>
    </button>
  );
}

const rankOf = (kind: string) => [...DESCRIBED_KINDS, kind].indexOf(kind);

/** Every way to begin a model but a file. `onWrite` begins with an empty text. */
export function Gallery({
  onPick,
  onWrite,
}: {
  onPick: (source: string, isEmpty?: boolean) => void;
  onWrite: () => void;
}) {
  const t = useTranslations('modeller.gallery');
  const texts = useResultTexts();
  const examples = useQuery(examplesQuery);
  const fields = useQuery(fieldsQuery);
  const failed = [examples, fields].find(({ error }) => error);
  const kinds = [...(fields.data ?? [])].sort(([a], [b]) => rankOf(a) - rankOf(b));
  return (
    <Stack component="section" aria-label={t('title')} gap="md">
      <Group gap="xs">
        {kinds.map(([kind, field]) => (
          <Button key={kind} leftSection={<IconPlus size={15} />} onClick={() => onPick(emptyModel(kind, field), true)}>
            {t('empty', { kind, name: texts.kind(kind) })}
          </Button>
        ))}
        {fields.isPending && <Skeleton h={36} w={420} />}
        <Button variant="default" leftSection={<IconCode size={15} />} onClick={onWrite}>
          {t('write')}
        </Button>
      </Group>
      {failed?.error && <LoadError error={failed.error} onRetry={() => void failed.refetch()} />}
      {examples.isPending && <Skeleton h={240} />}
      <div className={classes.cards}>
        {[...new Set(examples.data?.map(({ kind }) => kind))]
          .sort((a, b) => rankOf(a) - rankOf(b))
          .map((kind) => (
            <div key={kind} role="group" aria-label={texts.kind(kind)} className={classes.kind}>
              <Title order={2}>{t('ofKind', { kind, name: texts.kind(kind) })}</Title>
              {examples.data
                ?.filter((example) => example.kind === kind)
                .map(({ id, name, source }) => (
                  <Template key={id} {...{ id, name, source }} onPick={() => onPick(source)} />
                ))}
            </div>
          ))}
      </div>
    </Stack>
  );
}
