import { NavLink, ScrollArea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'use-intl';
import { type StudyExample, studyExamplesQuery } from '../api/studies.ts';
import { Loaded } from '../shell/loaded.tsx';
import { Panel } from '../shell/panel.tsx';

export function StudyExamples({ text, onPick }: { text: string; onPick: (example: StudyExample) => void }) {
  const t = useTranslations();
  return (
    <Panel title={t('editor.examples')}>
      <Loaded query={useQuery(studyExamplesQuery)}>
        {(examples) => (
          <ScrollArea mih={0} style={{ borderTop: '1px solid var(--rule)' }}>
            {examples.map((example) => (
              <NavLink
                key={example.id}
                component="button"
                px="md"
                label={example.name}
                description={t(`studies.methods.${example.method}`)}
                active={example.source === text}
                onClick={() => onPick(example)}
              />
            ))}
          </ScrollArea>
        )}
      </Loaded>
    </Panel>
  );
}
