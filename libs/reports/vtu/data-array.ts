import { deflateSync } from 'node:zlib';
import { escapeMarkup } from '../markup.ts';

type Values = Float64Array | Int32Array | Uint8Array;

export interface DataArray {
  name: string;
  values: Values;
  components?: number;
  unit?: string;
}

const typeOf = (values: Values) =>
  values instanceof Float64Array ? 'Float64' : values instanceof Int32Array ? 'Int32' : 'UInt8';

/** One zlib block. Its header (blocks, their size, the last one's size, packed size) is encoded by itself. */
function encode({ buffer, byteOffset, byteLength }: Values): string {
  const packed = deflateSync(new Uint8Array(buffer, byteOffset, byteLength), { level: 1 });
  const header = Uint32Array.of(1, byteLength, byteLength, packed.length);
  return Buffer.from(header.buffer).toString('base64') + packed.toString('base64');
}

export function dataArray({ name, values, components = 1, unit }: DataArray): string {
  const shape = `${components > 1 ? `NumberOfComponents="${components}" ` : ''}NumberOfTuples="${values.length / components}"`;
  const label = unit
    ? `\n<InformationKey name="UNITS_LABEL" location="vtkDataArray">${escapeMarkup(unit)}</InformationKey>`
    : '';
  return `<DataArray type="${typeOf(values)}" Name="${escapeMarkup(name)}" ${shape} format="binary">\n${encode(values)}${label}\n</DataArray>\n`;
}
