import { foldName } from '../model/tables/fold-name.ts';

/** `в 12,5` and `B12.5` are one class: case, spaces, Cyrillic look-alikes and the decimal comma do not matter. */
export const normaliseClassName = (text: string): string => foldName(text).replace(',', '.');
