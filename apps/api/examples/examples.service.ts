import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { Inject, Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { z } from 'zod';
import { parseModel } from '../../../libs/analyses/index.ts';
import { readModelFile } from '../../../libs/model/read-file.ts';
import { InputError } from '../../../libs/model/input-error.ts';
import { isStudy, StudyFile } from '../../../libs/studies/definition/study-file.ts';
import { API_SETTINGS, type ApiSettings } from '../api.settings.ts';
import { checkedModelSchema } from '../models/model-file.ts';
import type { StudyExample } from '../studies/studies.dto.ts';

export const exampleSchema = z
  .object({ id: z.string().describe('The file name without `.yaml`.'), ...checkedModelSchema.shape })
  .meta({ id: 'Example' });

export type Example = z.infer<typeof exampleSchema>;

async function describeStudy(folder: string, source: string): Promise<Omit<StudyExample, 'id'>> {
  const { input, references } = new StudyFile(source);
  const names = [references.modelFile, references.tableFile].flatMap((name) => name ?? []);
  const files = names.map(async (name) => ({ name, source: await readModelFile(join(folder, basename(name))) }));
  return { name: input.name, method: input.sampling, source, files: await Promise.all(files) };
}

@Injectable()
export class ExamplesService implements OnModuleInit {
  readonly examples: Example[] = [];
  readonly studies: StudyExample[] = [];

  constructor(@Inject(API_SETTINGS) private readonly settings: ApiSettings) {}

  async onModuleInit(): Promise<void> {
    const folder = this.settings.examplesDir;
    for (const file of (await readdir(folder)).filter((name) => name.endsWith('.yaml')).sort()) {
      try {
        const source = await readModelFile(join(folder, file));
        const id = basename(file, '.yaml');
        if (isStudy(source)) {
          this.studies.push({ id, ...(await describeStudy(folder, source)) });
        } else {
          const { kind, name } = parseModel(source);
          this.examples.push({ id, kind, name, source });
        }
      } catch (fault) {
        // People edit the examples in place, and a slip there must not keep the server from starting.
        if (!(fault instanceof InputError || (fault instanceof Error && 'errno' in fault))) throw fault;
        new Logger('Examples').warn(`${file} is left out: ${fault.message}`);
      }
    }
  }
}
