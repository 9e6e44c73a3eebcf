import { ApiResponse } from '@nestjs/swagger';
import type { Response } from 'express';
import { fileName } from '../../../libs/presentation/file-name.ts';
import { MEDIA_TYPES } from '../../../libs/reports/formats.ts';
import { NOTE_POLICY } from '../../../libs/reports/html/policy.ts';

type Format = keyof typeof MEDIA_TYPES;

export interface Download {
  /** Any text; only its letters and digits are kept. */
  name: string;
  /** Words after the name, which are kept however long that is. */
  suffixes: string[];
  format: Format;
  bytes: Buffer;
}

/** A page opens in the browser, to be printed; the other formats are saved. */
export function startDownload(response: Response, { name, suffixes, format }: Omit<Download, 'bytes'>): Response {
  const file = fileName(name, format).replace(/\.\w+$/, (extension) => ['', ...suffixes].join('-') + extension);
  const plain = file.replace(/[^\w.-]+/g, '_');
  const disposition = format === 'html' ? 'inline' : 'attachment';
  return response.set({
    'Content-Type': MEDIA_TYPES[format],
    'Content-Disposition': `${disposition}; filename="${plain}"; filename*=UTF-8''${encodeURIComponent(file)}`,
    'Content-Security-Policy': `${NOTE_POLICY}; frame-ancestors 'none'`,
  });
}

export function sendDownload(response: Response, download: Download): void {
  startDownload(response, download).end(download.bytes);
}

export const ApiDownload = (description: string, formats: readonly Format[]) =>
  ApiResponse({
    status: 200,
    description,
    content: Object.fromEntries(
      formats.map((format) => [MEDIA_TYPES[format], { schema: { type: 'string', format: 'binary' } }]),
    ),
  });
