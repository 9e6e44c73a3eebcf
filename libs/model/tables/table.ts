/** An empty cell is null. */
export type Cell = string | number | null;

export interface Column {
  name: string;
  /** As written, and empty if none is. One that stood in brackets may be unknown. */
  unit: string;
}

/** Plain JSON data. Every row has a cell for each column, and no two names are equal under `foldName`. */
export interface DataTable {
  columns: Column[];
  /** 0 in a table without a header, whose columns are named `1`, `2` and so on. */
  headerLine: number;
  rows: Cell[][];
  /** Of each row in the file, or its row in the sheet. */
  lines: number[];
}

export interface TableOptions {
  /** Needed for a workbook with several visible sheets that hold something. */
  sheet?: string;
  headerless?: boolean;
  /** Settles the numbers that can be read in two ways. */
  decimal?: '.' | ',';
}

export const MAX_TABLE_BYTES = 32 * 1024 * 1024;
