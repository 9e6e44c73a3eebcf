import results from '../../presentation/words/ru.json' with { type: 'json' };
import reports from './ru.json' with { type: 'json' };

export const messages = { ...results, ...reports };
