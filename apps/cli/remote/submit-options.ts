import type { Preferences } from '../../../libs/presentation/words/preferences.ts';

export interface SubmitOptions extends Partial<Preferences> {
  project?: string;
  model?: string;
  base?: string;
  message?: string;
  tag?: string[];
  priority?: string;
  reuse: boolean;
  key?: string;
  wait?: boolean;
  json?: boolean;
  summary?: boolean;
  trace?: boolean;
}
