import { type Command, Option } from 'commander';
import { DEFAULT_PREFERENCES, LOCALES, UNIT_SYSTEMS } from '../../libs/presentation/words/preferences.ts';

/** The system's locale is not asked, so that a script prints the same on every machine. */
export const withPreferences = (command: Command) =>
  command
    .addOption(
      new Option('--lang <language>', 'of reports, notes and input errors')
        .choices(LOCALES)
        .env('ARMATURA_LANG')
        .default(DEFAULT_PREFERENCES.lang),
    )
    .addOption(
      new Option('--units <system>', 'of reports and notes; JSON and a study’s CSV keep mm, kN and MPa')
        .choices(UNIT_SYSTEMS)
        .env('ARMATURA_UNITS')
        .default(DEFAULT_PREFERENCES.units),
    );
