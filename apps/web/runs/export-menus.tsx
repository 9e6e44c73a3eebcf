import { Menu } from '@mantine/core';
import { IconFileTypeDocx, IconFileTypeXls, IconPrinter } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import type { Outcome } from '../../../libs/model/result.ts';
import { RUN_TABLES } from '../../../libs/reports/formats.ts';
import { API_ROOT } from '../api/client.ts';
import { useResultTexts } from '../i18n/use-result-texts.ts';
import { usePreferences } from '../preferences/use-preferences.ts';
import { DownloadMenu } from '../shell/download-menu.tsx';

export function ExportMenus({ id, outcome, isMeshed }: { id: string; outcome: Outcome; isMeshed: boolean }) {
  const t = useTranslations('exports');
  const texts = useResultTexts();
  const { lang, units } = usePreferences();
  const pathOf = (query: Record<string, string>) =>
    `/runs/${encodeURIComponent(id)}/export?${new URLSearchParams({ ...query, lang, units })}`;
  const tables = [
    ...RUN_TABLES.map((table) => ({ table, name: t(`names.${table}`) })),
    ...outcome.tables.map((table) => ({ table: table.id, name: texts.table(table.id) })),
  ];
  return (
    <>
      <DownloadMenu label={t('note')}>
        {(save) => (
          <>
            <Menu.Item leftSection={<IconFileTypeDocx size={16} />} onClick={() => save(pathOf({ format: 'docx' }))}>
              {t('docx')}
            </Menu.Item>
            <Menu.Item
              component="a"
              href={API_ROOT + pathOf({ format: 'html' })}
              target="_blank"
              leftSection={<IconPrinter size={16} />}
            >
              {t('html')}
            </Menu.Item>
          </>
        )}
      </DownloadMenu>
      <DownloadMenu label={t('tables')}>
        {(save) => (
          <>
            <Menu.Item leftSection={<IconFileTypeXls size={16} />} onClick={() => save(pathOf({ format: 'xlsx' }))}>
              {t('xlsx')}
            </Menu.Item>
            <Menu.Label>{t('csv')}</Menu.Label>
            {tables.map(({ table, name }) => (
              <Menu.Item key={table} onClick={() => save(pathOf({ format: 'csv', table }))}>
                {name}
              </Menu.Item>
            ))}
          </>
        )}
      </DownloadMenu>
      {isMeshed && (
        <DownloadMenu label="ParaView">
          {(save) => (
            <>
              <Menu.Item onClick={() => save(pathOf({ format: 'vtu' }))}>{t('vtu')}</Menu.Item>
              {/* It may be gigabytes, which only the browser's own download keeps out of memory. */}
              <Menu.Item component="a" href={API_ROOT + pathOf({ format: 'zip' })} download>
                {t('zip')}
              </Menu.Item>
            </>
          )}
        </DownloadMenu>
      )}
    </>
  );
}
