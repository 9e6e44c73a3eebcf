import { Alert, Autocomplete, Button, Center, Group, MultiSelect, NativeSelect, Text, TextInput } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useId, useState } from 'react';
import { useTranslations } from 'use-intl';
import { MessageText } from '../../i18n/message-text.tsx';
import { useErrorText } from '../../i18n/use-error-text.ts';
import { useResultTexts } from '../../i18n/use-result-texts.ts';
import { commentAbove, inTurn, removeValue, setValue } from '../document/edits.ts';
import { valueAt } from '../document/values.ts';
import { OutlineSketch } from '../preview/sketches.tsx';
import { fieldsOf, nameOf, placeAt } from '../schema/place.ts';
import { ask } from '../solver/ask.ts';
import { LOCAL } from '../solver/queries.ts';
import type { Destination, Given } from './destination.ts';
import { IssueLines } from './issue-lines.tsx';

const UNITS = ['mm', 'cm', 'm', 'in', 'ft'];
const chosen = (layers: string[]) => (layers.length > 0 ? layers : undefined);

/** Takes a section's outline and bars from a DXF drawing. */
export function DrawingImport({ given, place, change, onClose }: Destination & { given: Given<Uint8Array> }) {
  const t = useTranslations('modeller.import');
  const texts = useResultTexts();
  const errorText = useErrorText();
  const id = useId();
  const [form, setForm] = useState({
    unit: '',
    diameter: '',
    steel: '',
    outline: [] as string[],
    bars: [] as string[],
  });
  const set = (part: Partial<typeof form>) => setForm({ ...form, ...part });
  const { data: opened } = useQuery({
    ...LOCAL,
    queryKey: ['solver', 'layers', id],
    queryFn: () => ask('openDrawing', [given.content]),
  });
  const diameter = Number(form.diameter.replace(',', '.'));
  const options = {
    unit: form.unit || undefined,
    outlineLayers: chosen(form.outline),
    barLayers: chosen(form.bars),
    diameter: diameter > 0 ? diameter : undefined,
  };
  const { data, error, isPlaceholderData } = useQuery({
    ...LOCAL,
    queryKey: ['solver', 'drawing', id, form],
    queryFn: () => ask('drawSection', [given.name, given.content, options, form.steel.trim() || undefined]),
    placeholderData: keepPreviousData,
  });
  const { section, written } = data?.value ?? {};
  const layers = opened?.value?.layers.map(({ name }) => name) ?? [];
  const steel = placeAt(place, ['bars', 0, 'steel'])?.field;
  const classes =
    steel?.type === 'either' ? steel.variants.flatMap((one) => (one.type === 'scalar' ? one.suggestions : [])) : [];

  function bringIn({ keys, comment }: { keys: unknown; comment: string }) {
    const order = fieldsOf(place).map(nameOf);
    const put = (key: string) => setValue([...place.path, key], valueAt(keys, [key]), order);
    change(
      inTurn(
        put('shape'),
        put('bars'),
        removeValue([...place.path, 'parts']),
        commentAbove([...place.path, 'shape'], comment),
      ),
    );
    onClose();
  }

  return (
    <>
      {opened?.value && (
        <Group grow align="flex-end" gap="xs">
          <NativeSelect
            size="xs"
            label={t('drawingUnit')}
            data={[{ value: '', label: t('ownUnit') }, ...UNITS.map((value) => ({ value, label: texts.unit(value) }))]}
            value={form.unit}
            onChange={({ target }) => set({ unit: target.value })}
          />
          <MultiSelect
            size="xs"
            label={t('outlineLayers')}
            placeholder={form.outline.length ? '' : t('anyLayer')}
            data={layers}
            value={form.outline}
            onChange={(outline) => set({ outline })}
          />
          <MultiSelect
            size="xs"
            label={t('barLayers')}
            placeholder={form.bars.length ? '' : t('anyLayer')}
            data={layers}
            value={form.bars}
            onChange={(bars) => set({ bars })}
          />
          <Autocomplete
            size="xs"
            label={t('steel')}
            data={classes}
            value={form.steel}
            onChange={(typed) => set({ steel: typed })}
          />
          {(form.diameter !== '' || data?.issues?.[0].code === 'import.point-diameter') && (
            <TextInput
              size="xs"
              label={t('pointDiameter')}
              value={form.diameter}
              onChange={({ target }) => set({ diameter: target.value })}
            />
          )}
        </Group>
      )}
      {section && (
        <>
          <Center role="img" aria-label={t('drawn')}>
            <OutlineSketch shape={{ parts: [section], bars: section.bars }} width={520} height={280} />
          </Center>
          <Text component="div" c="dimmed" size="xs">
            {section.notes.map((note, i) => (
              <div key={i}>
                <MessageText message={note} />
              </div>
            ))}
          </Text>
        </>
      )}
      <IssueLines issues={data?.issues ?? written?.issues} />
      {error && <Alert color="red">{errorText(error)}</Alert>}
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={onClose}>
          {t('cancel')}
        </Button>
        <Button
          disabled={!written?.value || isPlaceholderData}
          onClick={() => written?.value && bringIn(written.value)}
        >
          {t('useDrawing')}
        </Button>
      </Group>
    </>
  );
}
