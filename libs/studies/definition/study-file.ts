import { stringify } from 'yaml';
import type { z } from 'zod';
import { parseModel } from '../../analyses/index.ts';
import type { Files } from '../../importing/file-names.ts';
import { resolveFiles } from '../../importing/resolve.ts';
import { decodeText } from '../../model/decode.ts';
import { ModelDocument } from '../../model/document.ts';
import type { Path } from '../../model/faults.ts';
import { inFile, InputError } from '../../model/input-error.ts';
import type { Message } from '../../model/message.ts';
import { parseSpelled } from '../../model/spelling.ts';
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
  /** Those that the model names in its turn. */
  files?: Files;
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
export const isStudy = (source: string) => !Array.isArray(parseSpelled(kindSchema, new ModelDocument(source).data));

/** The text of a study, checked by itself. Every method throws `InputError`. */
export class StudyFile {
  readonly input: StudyInput;
  readonly references: References;
  private readonly document: ModelDocument;

  constructor(readonly source: string) {
    this.document = new ModelDocument(source);
    this.parse(kindSchema, this.document.data);
    this.input = this.parse(studySchema, this.document.data);
    // `values: [2,5, 3,6]` would pass as four values.
    this.document.refuseSplitNumbers();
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
      model: this.modelText(attachments),
      table: this.tableOf(attachments.table),
      extensions: [],
    };
  }

  errorAt(path: Path, message: Message): InputError {
    return this.document.errorFor([{ path, message }]);
  }

  private modelText({ model: attachment, files = new Map() }: Attachments): string | null {
    const { modelFile, storedModel } = this.references;
    if (storedModel && attachment === undefined) throw this.errorAt(['model'], studyMessage('model-missing'));
    if (storedModel ?? modelFile !== undefined) {
      const name = modelFile ?? `revision ${storedModel!.revision}`;
      const given = this.attached('model', name, attachment);
      return inFile(name, () => {
        const text = resolveFiles(typeof given === 'string' ? given : decodeText(given), files);
        parseModel(text);
        return text;
      });
    }
    const { model } = this.input;
    if (model === undefined) return null;
    try {
      const text = resolveFiles(stringify(model, { lineWidth: 0 }), files);
      parseModel(text);
      return text;
    } catch (fault) {
      throw fault instanceof InputError ? this.inOwnText(fault) : fault;
    }
  }

  /** Moves the faults of a model that is written inside the study to their lines in the study. */
  private inOwnText({ issues }: InputError): InputError {
    const placed = issues.flatMap(({ file, field, code, params, message }, i) => {
      const path = ['model', ...field.split('.').filter(Boolean)];
      return file ? issues[i] : this.errorAt(path, { code, params, message }).issues;
    });
    return new InputError(placed);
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
    const parsed = parseSpelled(schema, value);
    if (!Array.isArray(parsed)) return parsed.value;
    throw this.document.errorFor(parsed.map((fault) => ({ ...fault, path: [...base, ...fault.path] })));
  }
}
