import { isMap, isScalar, parse, parseDocument, stringify } from 'yaml';

interface Origin {
  id: string;
  revision: number;
}

type Field = [path: string, value: unknown];

const CLASSES = [
  ['B20', 'B25', 'B30', 'B35', 'B40'],
  ['C20/25', 'C25/30', 'C30/37', 'C35/45', 'C40/50'],
];

const reference = ({ id, revision }: Origin) => `model: { id: ${id}, revision: ${revision} }`;
const scalar = (text: string) => (/^[\p{L}\d][\p{L}\d.-]*$/u.test(text) ? text : JSON.stringify(text));

function fieldsOf(value: unknown, path: string[] = []): Field[] {
  if (typeof value !== 'object' || value === null) return [[path.join('.'), value]];
  return Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, [...path, key]));
}

/** From 80 % to 130 % of a value, in the unit that the model gives it in. */
function sweep([path, value]: Field): string[] {
  const [, digits, unit] = /^(\d+(?:[.,]\d+)?)\s*(\p{L}*)$/u.exec(String(value)) ?? [];
  const size = Number(digits?.replace(',', '.'));
  if (!size) return [];
  const [from, to] = [0.8, 1.3].map((factor) => `${Number((factor * size).toPrecision(6))} ${unit}`.trim());
  return [`{ path: ${scalar(path)}, from: ${from}, to: ${to}, count: 26 }`];
}

function grades([path, value]: Field): string[] {
  const family = CLASSES.find(([[letter]]) => String(value).startsWith(letter));
  return family ? [`{ path: ${scalar(path)}, values: [${family.join(', ')}] }`] : [];
}

/** A first study of a model: the depth of its first section, or else its first number, and that concrete's class. */
export function starterStudy(name: string, origin: Origin, source: string): string {
  const fields = fieldsOf(parse(source, { merge: true })).filter(([path]) => path !== 'version' && path !== 'name');
  const ending = (pattern: RegExp) => fields.filter(([path]) => pattern.test(path));
  const parameters = [
    [...ending(/shape\.(height|diameter)$/), ...ending(/bars\.\d+\.diameter$/), ...fields].flatMap(sweep).at(0),
    ending(/\.concrete$/)
      .flatMap(grades)
      .at(0),
  ];
  return [
    'kind: study',
    stringify({ name }, { lineWidth: 0 }).trimEnd(),
    reference(origin),
    'sampling: grid',
    'parameters:',
    ...parameters.filter(Boolean).map((parameter) => `  - ${parameter}`),
    '',
  ].join('\n');
}

/** A study keeps the model that it was given as a file as a revision, so a copy names that in place of the file. */
export function copiedStudy(source: string, origin: Origin | null): string {
  const { contents } = parseDocument(source);
  const pair = isMap(contents) && contents.items.find(({ key }) => isScalar(key) && key.value === 'model');
  if (!origin || !pair || !isScalar(pair.value)) return source;
  const [from, to] = [pair.key.range[0], pair.value.range[1]];
  const rest = source.slice(to);
  // A comment on that line speaks of the file.
  return source.slice(0, from) + reference(origin) + rest.replace(/^[ \t]+#.*/, '');
}
