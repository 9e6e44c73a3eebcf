import { Button, Group, Text } from '@mantine/core';
import { IconGitCompare } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useEffect, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { MOST_COMPARED } from '../../../libs/presentation/comparison-view.ts';
import type { Variant } from '../../../libs/studies/review/views.ts';
import { listVariants, runVariant } from '../api/studies.ts';
import { useErrorText } from '../i18n/use-error-text.ts';
import { useProject } from '../projects/use-project.ts';
import { useStudy } from './use-study.ts';

/** The props of a variant's tick, if the user can make a run of it. */
export function useTick({ index, state }: Pick<Variant, 'index' | 'state'>) {
  const { study, view, change } = useStudy();
  const { can } = useProject(study.projectId);
  const { ticked } = view;
  const checked = ticked.includes(index);
  if (!study.model || state === 'invalid' || !can('run.submit')) return undefined;
  return {
    checked,
    disabled: !checked && ticked.length >= MOST_COMPARED,
    onChange: () =>
      change((now) => ({
        ticked: now.ticked.includes(index)
          ? now.ticked.filter((other) => other !== index)
          : [...now.ticked, index].slice(0, MOST_COMPARED),
      })),
  };
}

/** Makes a full run of each ticked variant, and goes to their comparison. */
export function CompareButtons({ selected }: { selected: number }) {
  const t = useTranslations('study.compare');
  const errorText = useErrorText();
  const router = useRouter();
  const { study, view, change } = useStudy();
  const { can } = useProject(study.projectId);
  const { ticked } = view;
  const [made, setMade] = useState(0);
  const onPage = useRef(false);
  useEffect(() => {
    onPage.current = true;
    return () => void (onPage.current = false);
  }, []);

  const tickAll = useMutation({ mutationFn: () => listVariants(study.id, view.filter, MOST_COMPARED) });
  const compare = useMutation({
    mutationFn: async () => {
      const runs: string[] = [];
      for (const index of ticked) {
        if (!onPage.current) return;
        setMade(runs.length);
        runs.push((await runVariant(study.id, index)).id);
      }
      if (onPage.current) router.push(`/compare/?runs=${runs.join(',')}`);
    },
  });
  const error = compare.error ?? tickAll.error;
  if (!can('run.submit')) return null;

  return (
    <Group gap="xs" justify="flex-end">
      {error && (
        <Text role="alert" size="xs" c="var(--fail)">
          {errorText(error)}
        </Text>
      )}
      {compare.isPending && t('making', { made, count: ticked.length })}
      {ticked.length >= MOST_COMPARED && t('most', { count: MOST_COMPARED })}
      {ticked.length > 0 && (
        <Button variant="subtle" color="gray" size="xs" onClick={() => change({ ticked: [] })}>
          {t('none')}
        </Button>
      )}
      {selected > 1 && selected <= MOST_COMPARED && (
        <Button
          variant="subtle"
          color="gray"
          size="xs"
          loading={tickAll.isPending}
          onClick={() => tickAll.mutate(undefined, { onSuccess: (all) => change({ ticked: all }) })}
        >
          {t('all', { count: selected })}
        </Button>
      )}
      <Button
        variant="default"
        size="xs"
        leftSection={<IconGitCompare size={15} />}
        disabled={ticked.length < 2}
        title={t('hint')}
        loading={compare.isPending}
        onClick={() => compare.mutate()}
      >
        {t('action', { count: ticked.length })}
      </Button>
    </Group>
  );
}
