import { Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { Form } from '../forms/form.tsx';
import { AmountField } from './amount-field.tsx';
import { ColumnSelect } from './column-select.tsx';
import { conditionOn, withConditions, without } from './filter.ts';
import { useStudy } from './use-study.ts';

/** A brush for the keyboard. */
export function ConditionForm({ column, onDone }: { column?: string; onDone: () => void }) {
  const t = useTranslations('study.filter');
  const { study, view, change, columnOf } = useStudy();
  const [id, setId] = useState(column ?? study.outline.columns[0].id);
  const [reversed, setReversed] = useState(false);
  const { labels } = columnOf(id);
  const now = conditionOn(view.filter, id);

  function apply(field: (name: string) => string, form: HTMLFormElement) {
    const values = new FormData(form).getAll('values').map(Number);
    const [min, max] = ['min', 'max'].map((end) => (field(end) ? Number(field(end)) : undefined));
    if (min !== undefined && max !== undefined && min > max) return setReversed(true);
    const condition = labels ? values.length > 0 && { values } : (min ?? max) !== undefined && { min, max };
    change({
      filter: condition ? withConditions(view.filter, { column: id, ...condition }) : without(view.filter, id),
    });
    onDone();
  }

  return (
    <Form onSubmit={apply}>
      <ColumnSelect stacked label={t('column')} value={id} onChange={setId} />
      {labels ? (
        <Stack key={id} gap={8} mah={240} style={{ overflowY: 'auto', overflowWrap: 'anywhere' }}>
          {labels.map((label, i) => (
            <Checkbox
              key={i}
              size="xs"
              name="values"
              value={i}
              label={label}
              defaultChecked={now?.values?.includes(i)}
            />
          ))}
        </Stack>
      ) : (
        <Group key={id} grow gap="xs">
          {(['min', 'max'] as const).map((end) => (
            <AmountField key={end} name={end} label={t(end)} column={columnOf(id)} initial={now?.[end]} />
          ))}
        </Group>
      )}
      {reversed && !labels && (
        <Text role="alert" size="xs" c="var(--fail)">
          {t('reversed')}
        </Text>
      )}
      <Button type="submit" size="xs" ml="auto">
        {t('apply')}
      </Button>
    </Form>
  );
}
