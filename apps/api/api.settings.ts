import type { AuthSettings } from './auth/auth.settings.ts';
import type { DrainSettings } from './http/drain.ts';

import type { Signer } from '../../libs/audit/project-log.ts';

export const API_PREFIX = '/api/v1';

export const API_SETTINGS = Symbol('API settings');

export interface ApiSettings {
  version: string;
  shutdown: DrainSettings;
  /** The built form of reader-entry.ts, and how long it may take over one model. */
  reader: { script: string; seconds: number };
  auth: AuthSettings;
  host: string;
  port: number;
  signer: Signer;
  examplesDir: string;
  dashboardDir: string;
  reportScript: string;
  reviewScript: string;
}
