export const MEDIA_TYPES = {
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  html: 'text/html; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  vtu: 'model/vnd.vtu',
  zip: 'application/zip',
};

export const NOTE_FORMATS = ['docx', 'html'] as const;
export const SHEET_FORMATS = ['xlsx', 'csv'] as const;
/** For ParaView: one step, or all. */
export const MESH_FORMATS = ['vtu', 'zip'] as const;
export const RUN_FORMATS = [...NOTE_FORMATS, ...SHEET_FORMATS, ...MESH_FORMATS] as const;
export type MeshFormat = (typeof MESH_FORMATS)[number];
export type NoteFormat = (typeof NOTE_FORMATS)[number];
export type SheetFormat = (typeof SHEET_FORMATS)[number];

export const isNoteFormat = (format: string): format is NoteFormat => NOTE_FORMATS.some((one) => one === format);
export const isMeshFormat = (format: string): format is MeshFormat => MESH_FORMATS.some((one) => one === format);

/** The tables of every run; those of its outcome come after them. */
export const RUN_TABLES = ['run', 'summary', 'checks', 'remarks', 'events', 'steps'] as const;
export const COMPARISON_TABLES = ['runs', 'inputs', 'quantities', 'checks'] as const;
