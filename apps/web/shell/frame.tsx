import { Alert, Group } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { allows } from '../../../libs/model/roles.ts';
import { useLiveRuns } from '../api/use-live-runs.ts';
import { PreferencesMenu } from '../preferences/preferences-menu.tsx';
import { ProjectSwitcher } from '../projects/project-switcher.tsx';
import { ProjectContext } from '../projects/use-project.ts';
import { UserMenu } from '../session/user-menu.tsx';
import classes from './frame.module.css';
import { Logo } from './logo.tsx';

const SECTIONS = [
  { href: '/', label: 'runs' },
  { href: '/models/', label: 'models' },
  { href: '/studies/', label: 'studies' },
  { href: '/reviews/', label: 'reviews' },
  { href: '/new/', label: 'newRun' },
  { href: '/compare/', label: 'compare' },
] as const;

export function Frame({ children }: { children: ReactNode }) {
  const t = useTranslations('shell');
  const path = usePathname();
  const role = use(ProjectContext).current?.role;
  const sections = SECTIONS.filter(({ href }) => role && allows(role, href === '/new/' ? 'run.submit' : 'read'));
  const connection = useLiveRuns();

  return (
    <>
      <a href="#content" className={classes.skip}>
        {t('skip')}
      </a>
      <header className={classes.header}>
        <div className={classes.bar}>
          <Link href="/" className={classes.home}>
            <Logo />
          </Link>
          <ProjectSwitcher />
          <nav aria-label={t('sections')} className={classes.sections}>
            {sections.map(({ href, label }) => (
              <Link key={href} href={href} aria-current={path === href ? 'page' : undefined}>
                {t(label)}
              </Link>
            ))}
          </nav>
          <Group gap={6} wrap="nowrap">
            <span role="status" className={classes.connection} data-state={connection}>
              {t(`connection.${connection}`)}
            </span>
            <PreferencesMenu />
            <UserMenu />
          </Group>
        </div>
      </header>
      <main id="content" tabIndex={-1} className={classes.main}>
        {connection === 'offline' && (
          <Alert color="orange" icon={<IconPlugConnectedX />} title={t('offlineTitle')} mb="md">
            {t('offline')}
          </Alert>
        )}
        {children}
      </main>
    </>
  );
}
