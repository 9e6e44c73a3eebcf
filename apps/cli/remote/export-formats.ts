export const EXPORT_FORMATS = ['json', 'docx', 'html', 'xlsx', 'csv', 'vtu', 'zip'];
