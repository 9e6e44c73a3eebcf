import type { Message } from '../../model/message.ts';
import { reviewMessage } from './messages.ts';
import type { Review } from './views.ts';

export type Sensitivity = NonNullable<Review['sensitivity']>;

/** The share of a sample that may lack the output. */
export const MOST_LEFT_OUT = 0.1;
const ROUGH_BELOW = 200;

export const noIndices = (reason: Message): Sensitivity => ({ estimator: null, used: 0, factors: [], notes: [reason] });

export const sizeNotes = (count: number) => (count < ROUGH_BELOW ? [reviewMessage('rough-intervals', { count })] : []);
