import type { InputIssue } from '../../../../libs/model/input-error.ts';
import { idOf, type Place } from '../schema/place.ts';

const MISSING = ['input.required', 'input.required-option'];

/** A field that is still to be filled in is no mistake, and is not shown as one. */
export const isMissing = ({ code, params }: InputIssue) => MISSING.includes(code) || params.found === 'empty';

/** A fault names its field as the schema spells it, which the text need not. */
const liesIn = (field: string, id: string) => `${field}.`.toLowerCase().startsWith(`${id}.`.toLowerCase());

export const issuesAt = (issues: InputIssue[], place: Pick<Place, 'path'>) =>
  issues.filter(({ field }) => field.toLowerCase() === idOf(place).toLowerCase());

export const issuesWithin = (issues: InputIssue[], place: Pick<Place, 'path'>) =>
  issues.filter(({ field }) => place.path.length === 0 || liesIn(field, idOf(place)));

/** Puts the focus in a field, or in the nearest one around it. Of several inputs, it takes the first that wants a value. */
export function focusField(form: HTMLElement, field: string): void {
  const around = [...form.querySelectorAll<HTMLElement>('[data-field]')].filter(({ dataset }) =>
    liesIn(field, dataset.field ?? ''),
  );
  const nearest = around.at(-1) ?? form;
  const [control] = ['input[data-missing]', 'input, select', 'button'].flatMap(
    (selector) => nearest.querySelector<HTMLElement>(selector) ?? [],
  );
  control?.focus();
}
