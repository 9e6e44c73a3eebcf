import { ActionIcon, Menu } from '@mantine/core';
import { IconDownload, IconFileTypeCsv, IconFileTypePng, IconFileTypeSvg } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { use } from 'react';
import { createPortal } from 'react-dom';
import { useTranslations } from 'use-intl';
import { fileName } from '../../../libs/presentation/file-name.ts';
import type { Sheet } from '../../../libs/reports/sheets/sheet.ts';
import { saveFile } from '../api/download.ts';
import { usePreferences } from '../preferences/use-preferences.ts';
import { DownloadFailure } from '../shell/download-menu.tsx';
import { PanelContext } from '../shell/panel.tsx';
import { pictureOf } from './picture.ts';
import { toPng } from './png.ts';

const FORMATS = [
  ['svg', IconFileTypeSvg],
  ['png', IconFileTypePng],
  ['csv', IconFileTypeCsv],
] as const;
type Format = (typeof FORMATS)[number][0];

/** The numbers that a chart draws, in the units that its headings name. */
export type ChartTable = Pick<Sheet, 'headings' | 'rows'>;

interface Props {
  table: () => ChartTable;
  /** What the panel's controls or the page say of the chart, for a picture that goes without them. */
  note?: string;
}

/** Exports the panel that it stands in, from a button in the panel's heading. `data-controls` keeps a part out. */
export function ChartMenu({ table, note }: Props) {
  const t = useTranslations('exports.chart');
  const { lang } = usePreferences();
  const { title, corner } = use(PanelContext);

  async function save({ format, panel }: { format: Format; panel: Element }) {
    const page = document.querySelector('h1')?.textContent;
    const name = fileName([title, note, page].filter(Boolean).join(' '), format);
    if (format === 'csv') {
      const { writeCsv } = await import('../../../libs/reports/sheets/csv.ts');
      return saveFile(new Blob([writeCsv({ id: 'chart', title, ...table() }, lang)], { type: 'text/csv' }), name);
    }
    const picture = pictureOf(panel, title, [page, note].filter(Boolean).join(' · '));
    saveFile(format === 'svg' ? picture : await toPng(picture), name);
  }
  const { mutate, isPending, error, reset } = useMutation({ mutationFn: save });

  const panel = corner?.closest('section');
  if (!corner || !panel) return null;
  return createPortal(
    <>
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>
          <ActionIcon
            variant="subtle"
            color="gray"
            c="dimmed"
            loading={isPending}
            aria-label={t('label', { title })}
            title={t('label', { title })}
          >
            <IconDownload size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {FORMATS.map(([format, Icon]) => (
            <Menu.Item key={format} leftSection={<Icon size={16} />} onClick={() => mutate({ format, panel })}>
              {t(format)}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      <DownloadFailure error={error} onClose={reset} />
    </>,
    corner,
  );
}
