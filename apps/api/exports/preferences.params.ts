import { z } from 'zod';
import { DEFAULT_PREFERENCES, LOCALES, UNIT_SYSTEMS } from '../../../libs/presentation/words/preferences.ts';

/** Of every route that makes a document. */
export const preferenceFields = {
  lang: z.enum(LOCALES).default(DEFAULT_PREFERENCES.lang).describe('The language of the document.'),
  units: z.enum(UNIT_SYSTEMS).default(DEFAULT_PREFERENCES.units).describe('The units that its figures are shown in.'),
};
