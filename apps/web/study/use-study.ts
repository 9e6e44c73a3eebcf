import { createContext, use } from 'react';
import type { Column } from '../../../libs/studies/outline.ts';
import type { StudyDetail } from '../api/studies.ts';
import type { View } from './view.ts';

/** A function is given the view in the address, which after a quick second click is ahead of the one on the page. */
export type Change = Partial<View> | ((now: View) => Partial<View>);

export interface StudyInView {
  study: StudyDetail;
  view: View;
  change: (change: Change) => void;
  columnOf: (id: string) => Column;
}

export const StudyContext = createContext<StudyInView | undefined>(undefined);

export function useStudy(): StudyInView {
  const shown = use(StudyContext);
  if (!shown) throw new Error('A part of the study page is shown outside it.');
  return shown;
}
