import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconDownload, IconFileTypeCsv, IconFileTypeXls } from '@tabler/icons-react';
import { useTranslations } from 'use-intl';
import { exportAddress } from '../api/studies.ts';
import { usePreferences } from '../preferences/use-preferences.ts';
import { filterText } from './filter.ts';
import { useStudy } from './use-study.ts';

const FORMATS = [
  ['csv', IconFileTypeCsv],
  ['xlsx', IconFileTypeXls],
] as const;

/** Plain links, so that the browser streams a million rows to the disk. */
export function ExportMenu() {
  const t = useTranslations('study.export');
  const { study, view } = useStudy();
  const preferences = usePreferences();
  const selection = filterText(view.filter);
  const links = (scope: 'all' | 'selected', filter: string) =>
    FORMATS.map(([format, Icon]) => (
      <Menu.Item
        key={format}
        component="a"
        href={exportAddress(study.id, format, filter, preferences)}
        download
        leftSection={<Icon size={16} />}
      >
        {t(scope, { format: format.toUpperCase() })}
      </Menu.Item>
    ));
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <Button
          variant="default"
          size="xs"
          leftSection={<IconDownload size={15} />}
          rightSection={<IconChevronDown size={13} />}
        >
          {t('title')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {links('all', '')}
        {selection && <Menu.Divider />}
        {selection && links('selected', selection)}
        {(preferences.units !== 'si' || preferences.lang !== 'en') && <Menu.Label maw={280}>{t('plain')}</Menu.Label>}
      </Menu.Dropdown>
    </Menu>
  );
}
