import { InputError } from '../input-error.ts';
import { defineMessages, type Message } from '../message.ts';

export const tableMessage = defineMessages('table', {
  empty: 'the file holds no table',
  'too-many-rows': 'the table has more than {limit} rows',
  'too-many-columns': 'the table has more than {limit} columns',
  'too-many-cells': 'the table has more than {limit} cells',
  'open-quote': 'a quotation mark opens a cell and none closes it',
  'after-quote': 'has text after its closing quotation mark; inside a quoted cell, write the mark twice',
  'no-header': 'the table needs a row of headings above its values, but this row has "{text}"',
  'no-heading': 'column {column} has values, such as "{text}" in line {line}, but no heading',
  'repeated-heading':
    'the headings of columns {first} and {second} are the same, apart from case, spaces and units; rename one',
  'two-units': 'has the unit "{first}" in its heading and "{second}" under it; keep one',
  'unit-in-title':
    'the title names the unit "{unit}", but no column does; put each unit into its heading, as in "N ({unit})"',
  'extra-cell': 'has a cell, "{text}", beyond the last heading',
  'split-number':
    'has {found} cells where {expected} are expected; if "{text}" is one number, put it in quotation marks, write it with a point, or separate the cells with semicolons',
  'split-heading':
    'has more headings than any row has cells; put a heading that holds a comma in quotation marks, and end a row that has empty cells with their commas',
  'total-row': 'the last row, "{text}", is the sum of the others; delete it, or rename it if it is a case of its own',
  'comma-or-columns':
    '"{text}" can be one number or two cells; write decimals with a point, or separate the cells with semicolons',
  'ambiguous-number':
    '"{text}" can mean {decimal} or {thousands}, and the other cells do not settle which; write one of these',
  'old-workbook': 'the file is an Excel 97–2003 workbook (.xls) or another old Office file; save it as .xlsx or as CSV',
  'encrypted-workbook': 'the workbook is encrypted; save it without a password',
  'open-document': 'the file is an OpenDocument file (.ods); save it as .xlsx or as CSV',
  'markup-file': 'the file is HTML or XML, not a table of text; open it in a spreadsheet and save it as .xlsx or CSV',
  'not-a-workbook': 'the file is an archive, but not an .xlsx workbook; save the table as .xlsx or as CSV',
  'damaged-workbook': 'the workbook is damaged; open it in a spreadsheet and save it again',
  'unpacks-too-large': 'the workbook unpacks to more than {limit} MiB; save the table alone, or as CSV',
  'several-sheets': 'the workbook has several sheets: {sheets}; name the one to read',
  'no-such-sheet': 'the workbook has no sheet "{sheet}"; it has {sheets}',
  'error-cell': 'cell {cell} holds the error {error}',
  'formula-without-value':
    'cell {cell} has a formula whose value is not stored; open the workbook in a spreadsheet and save it again',
  'date-cell':
    'cell {cell} is a date or a time, which a spreadsheet makes of entries such as 1.5 or 2/3; format it as a number or text and type it again',
});

/** The column counts cells, not characters. */
export function tableError(message: Message, line = 1, column = 1, field = ''): InputError {
  return new InputError([{ line, column, field, ...message }]);
}

/** As much of a cell as a message quotes. */
export const excerpt = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);
