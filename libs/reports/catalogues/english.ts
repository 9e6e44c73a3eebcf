import results from '../../presentation/words/en.json' with { type: 'json' };
import reports from './en.json' with { type: 'json' };

export const messages = { ...results, ...reports };
