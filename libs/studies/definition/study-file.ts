import { stringify } from 'yaml';
import type { z } from 'zod';
import { checkModel, parseModel } from '../../analyses/index.ts';
import { decodeText } from '../../model/decode.ts';
import { ModelDocument } from '../../model/document.ts';
import { PARSE_OPTIONS, type Path, toFaults } from '../../model/faults.ts';
import { inFile, type InputError } from '../../model/input-error.ts';
import type { Message } from '../../model/message.ts';
import { readTable } from '../../model/tables/read-table.ts';
import { studyMessage } from '../messages.ts';
import type { Method } from '../outline.ts';
import { type Extension, type StoredModel, storedModelSchema, type StudyInput, studySchema } from './schema.ts';
import type { TableFile } from './table-factors.ts';

/** A study with all that it names. Plain data, since it is stored and sent to solvers. */
export interface StudyDefinition {
  source: string;
  /** The text of the model. */
  model: string | null;
  /** A `TableFile` as JSON, so that the processes which only pass a large one on never take it apart. */
  table: string | null;
  extensions: Extension[];
}

/** What a study names outside its own text. */
export interface References {
  modelFile?: string;
  storedModel?: StoredModel;
  tableFile?: string;
}

/** Those of the references that could be found. */
export interface Attachments {
  model?: Uint8Array | string;
  table?: Uint8Array;
}

const kindSchema = studySchema.pick({ kind: true }).loose();

const RANDOM: Method[] = ['monte-carlo', 'latin-hypercube', 'sobol', 'form'];

/** The methods that allow each key, and those that require it. */
const KEY_RULES: [key: keyof StudyInput, only: Method[] | null, required: Method[]][] = [
  ['table', ['table'], ['table']],
  ['minimise', ['search'], ['search']],
  ['model', null, ['search']],
  ['limitState', null, ['form']],
  ['samples', [...RANDOM, 'saltelli', 'search'], []],
  ['correlations', RANDOM, []],
];

/** Throws `InputError` for a text that is not YAML or JSON. */
export const isStudy = (source: string) => kindSchema.safeParse(new ModelDocument(source).data).success;

/** The text of a study, checked by itself. Every method throws `InputError`. */
export class StudyFile {
  readonly input: StudyInput;
  readonly references: References;
  private readonly document: ModelDocument;

  constructor(readonly source: string) {
    this.document = new ModelDocument(source);
    this.parse(kindSchema, this.document.data);
    this.input = this.parse(studySchema, this.document.data);
    const { sampling, model, table } = this.input;
    for (const [key, only, required] of KEY_RULES) {
      const isGiven = key === 'correlations' ? this.input.correlations.length > 0 : this.input[key] !== undefined;
      if (isGiven && only && !only.includes(sampling)) {
        throw this.errorAt([key], studyMessage('only-with', { key: `sampling: ${only.join(', ')}` }));
      }
      if (!isGiven && required.includes(sampling)) {
        throw this.errorAt([key], studyMessage('needed-by', { key: `sampling: ${sampling}` }));
      }
    }
    const isStored = typeof model === 'object' && 'id' in model;
    this.references = {
      modelFile: typeof model === 'string' ? model : undefined,
      storedModel: isStored ? this.parse(storedModelSchema, model, ['model']) : undefined,
      tableFile: typeof table === 'string' ? table : undefined,
    };
  }

  define(attachments: Attachments): StudyDefinition {
    return {
      source: this.source,
      model: this.modelText(attachments.model),
      table: this.tableOf(attachments.table),
      extensions: [],
    };
  }

  errorAt(path: Path, message: Message): InputError {
    return this.document.errorFor([{ path, message }]);
  }

  private modelText(attachment: Attachments['model']): string | null {
    const { modelFile, storedModel } = this.references;
    if (storedModel && attachment === undefined) throw this.errorAt(['model'], studyMessage('model-missing'));
    if (storedModel ?? modelFile !== undefined) {
      const name = modelFile ?? `revision ${storedModel!.revision}`;
      const given = this.attached('model', name, attachment);
      return inFile(name, () => {
        const text = typeof given === 'string' ? given : decodeText(given);
        parseModel(text);
        return text;
      });
    }
    const { model } = this.input;
    if (model === undefined) return null;
    const faults = checkModel(model);
    if (!Array.isArray(faults)) return stringify(model, { lineWidth: 0 });
    throw this.document.errorFor(faults.map((fault) => ({ ...fault, path: ['model', ...fault.path] })));
  }

  private tableOf(attachment: Attachments['table']): string | null {
    const file = this.references.tableFile;
    if (file === undefined) return null;
    const bytes = this.attached('table', file, attachment);
    return JSON.stringify({ file, ...inFile(file, () => readTable(bytes)) } satisfies TableFile);
  }

  private attached<T>(key: string, name: string, attachment: T | undefined): T {
    if (attachment === undefined) throw this.errorAt([key], studyMessage('file-missing', { name }));
    return attachment;
  }

  private parse<T>(schema: z.ZodType<T>, value: unknown, base: Path = []): T {
    const { data, error } = schema.safeParse(value, PARSE_OPTIONS);
    if (error) throw this.document.errorFor(toFaults(error.issues, base));
    return data;
  }
}
