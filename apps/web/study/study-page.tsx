'use client';
import { Skeleton, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'next/navigation';
import { useMemo } from 'react';
import { useTranslations } from 'use-intl';
import type { Outline } from '../../../libs/studies/outline.ts';
import { hasStatus } from '../api/client.ts';
import { type StudyDetail, studyQuery } from '../api/studies.ts';
import { SourceText } from '../models/source-text.tsx';
import { LoadError } from '../shell/load-error.tsx';
import { Missing } from '../shell/missing.tsx';
import { PageTitle } from '../shell/page-title.tsx';
import { Panel } from '../shell/panel.tsx';
import { SearchResult } from './search-result.tsx';
import { StudyHeader } from './study-header.tsx';
import { StudyReview } from './study-review.tsx';
import { type Change, StudyContext, type StudyInView } from './use-study.ts';
import { VariantDrawer } from './variant-drawer.tsx';
import { readView, writeView } from './view.ts';

export function StudyPage() {
  const t = useTranslations('shell');
  const id = useSearchParams().get('id') ?? '';
  const { data: study, error, refetch } = useQuery({ ...studyQuery(id), enabled: id !== '' });

  if (id === '' || hasStatus(error, 400, 404, 422)) return <Missing what="study" />;
  if (study) return <LoadedStudy key={id} study={study} />;
  if (error) return <LoadError error={error} onRetry={() => void refetch()} whole />;
  return (
    <Stack gap="sm" role="status" aria-label={t('loading')}>
      <PageTitle page={t('loading')} />
      {[46, 86, 420].map((height) => (
        <Skeleton key={height} h={height} />
      ))}
    </Stack>
  );
}

/** The browser's Back undoes a brush or a change of tab, but not every tick. */
function changeAddress(outline: Outline, wanted: Change): void {
  const query = new URLSearchParams(location.search);
  const changes = typeof wanted === 'function' ? wanted(readView(query, outline)) : wanted;
  const method = 'filter' in changes || 'tab' in changes ? 'pushState' : 'replaceState';
  history[method](null, '', `?${writeView(query, changes)}`);
}

function LoadedStudy({ study }: { study: StudyDetail }) {
  const t = useTranslations('study');
  const query = useSearchParams().toString();
  const { outline } = study;
  const view = useMemo(() => readView(new URLSearchParams(query), outline), [query, outline]);
  const shown = useMemo<StudyInView>(() => {
    const { columns } = study.outline;
    return {
      study,
      view,
      change: (wanted) => changeAddress(study.outline, wanted),
      columnOf: (id) => columns[columns.findIndex((column) => column.id === id)],
    };
  }, [study, view]);

  return (
    <StudyContext value={shown}>
      <Stack gap="sm">
        <PageTitle page={study.name} />
        <StudyHeader />
        {study.conclusion?.type === 'search' && <SearchResult conclusion={study.conclusion} />}
        <StudyReview />
        <Panel title={t('source')}>
          <SourceText subject="studyEditor" text={study.source} />
        </Panel>
      </Stack>
      {view.variant !== undefined && <VariantDrawer key={view.variant} index={view.variant} />}
    </StudyContext>
  );
}
