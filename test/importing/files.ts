import { analyse, parseModel } from '../../libs/analyses/index.ts';
import { resolveFiles } from '../../libs/importing/resolve.ts';
import { describeIssue, InputError } from '../../libs/model/input-error.ts';
import { box, circle, dxf } from './drawings.ts';

export const utf8 = (text: string): Uint8Array => Buffer.from(text);
export const utf16 = (text: string): Uint8Array => Buffer.from(text, 'utf16le');

const UPPER_HALF = new TextDecoder('windows-1251').decode(Uint8Array.from({ length: 128 }, (_, i) => 128 + i));
export const windows1251 = (text: string): Uint8Array =>
  Uint8Array.from(text, (letter) => (letter < '\x80' ? letter.charCodeAt(0) : 128 + UPPER_HALF.indexOf(letter)));

export const resolved = (source: string, files: Record<string, string | Uint8Array>): string =>
  resolveFiles(
    source,
    new Map(Object.entries(files).map(([name, file]) => [name, typeof file === 'string' ? utf8(file) : file])),
  );

export const resultOf = (source: string) => analyse(parseModel(source));

/** As the command line prints it. */
export function refusalOf(read: () => unknown): string {
  try {
    read();
  } catch (fault) {
    if (fault instanceof InputError) return fault.issues.map((issue) => describeIssue(issue, 'model')).join('\n');
    throw fault;
  }
  return 'accepted';
}

export const SECTION = `section:
  shape: { type: rectangle, width: 400, height: 600 }
  concrete: B30
  bars:
    - { diameter: 25, steel: A500, at: [[-150, -250], [150, -250]] }
    - { diameter: 16, steel: A500, at: [[-150, 250], [100, 250]] }
`;

/** The same section, away from the origin. */
export const DRAWING = dxf([
  box(1000, 2000, 1400, 2600, 'Бетон'),
  ...[1050, 1350].map((x) => circle([x, 2050], 25, 'Арматура')),
  ...[1050, 1300].map((x) => circle([x, 2550], 16, 'Арматура')),
]);

export const column = (combinations: string, section = SECTION) =>
  `# Column K-1\nkind: section\nanalysis: state\n${section}combinations: ${combinations}\nlimitState: ultimate   # design forces\n`;

export const CLEAN = column('[[постоянная, -1250.5, 60.25, 25], [ветер, -900, -110.5, 0]]');
export const FORCES = 'name,axialForce,momentX,momentY\nпостоянная,-1250.5,60.25,25\nветер,-900,-110.5,0\n';

/** The same forces as a program gives them that has compression positive, and its axis x along the member. */
export const FOREIGN = 'Сочетание;N;Mk;My;Mz\nпостоянная;1250,5;0,4;60,25;-25\nветер;900;0,1;-110,5;0\n';
export const FOREIGN_COLUMNS = '{ Сочетание: name, N: -axialForce, Mk: ignore, My: momentX, Mz: -momentY }';

/** The block of `meshes/block.geo` under 3 MPa. */
export const PRESSED_BLOCK = `kind: solid
mesh: { file: block.msh, unit: mm }
materials: [{ at: body, E: 30000, poisson: 0, unitWeight: 0 }]
supports: [{ at: { z: 0 } }]
stages: [{ loads: [{ type: pressure, value: 3 MPa, at: top }] }]
`;
