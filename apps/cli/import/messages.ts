import { defineMessages } from '../../../libs/model/message.ts';

export const commandMessage = defineMessages('importer', {
  rows: '{count} row(s) for {path}:',
  'rows-by-file': '{count} row(s) for {path}, by {file}:',
  'rows-remembered': '{count} row(s) for {path}, as remembered for these headings:',
  guessed: 'guessed',
  fields: 'Fields: {fields}.',
  undecided:
    'No field is known for {columns}. Give each one, as in --map "{first}={field}", with a minus before the field to reverse the sign, or --map "{first}=ignore".',
  unconfirmed: 'This mapping is a guess. Check its axes, signs and units; then add --yes, or correct it with --map.',
  remembered: 'The mapping is remembered for these headings, in {file}.',
  'damaged-memory': '{file} is damaged. Mend or delete it, or add --no-memory.',
  section: 'A section for {path}:',
  mesh: 'A mesh for {path}:',
  steel: 'The bars are of {steel}.',
  'not-for-table': '{option} is not for a table.',
  'not-for-drawing': '{option} is not for a drawing.',
  'not-for-mesh': '{option} is not for a mesh.',
  unfinished: 'The model cannot be run yet:',
  'two-inputs': 'Only one of the file and the model can be standard input.',
});
