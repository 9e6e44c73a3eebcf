import type { Extension } from '../../../libs/studies/definition/schema.ts';
import { type Attachments, type StudyDefinition, StudyFile } from '../../../libs/studies/definition/study-file.ts';
import type { Course } from '../../../libs/studies/plans/plan.ts';
import { compileStudy } from '../../../libs/studies/study.ts';
import { tryStudy } from '../../../libs/studies/trial.ts';
import { variantSource } from '../../../libs/studies/variant-source.ts';
import { checkModelFile } from '../models/check-model-file.ts';

/** What the model reader does for studies. Each throws `InputError`. */
export const studyReading = {
  referencesOf: (source: string) => new StudyFile(source).references,

  checkStudy(source: string, attachments: Attachments, withTrial: boolean) {
    const study = compileStudy(new StudyFile(source).define(attachments));
    const { name, outline, warnings, plan } = study;
    const { model, table } = study.definition;
    return {
      draft: { name, source, table, outline, warnings, size: plan.size({}), choosing: plan.advance !== undefined },
      model: model === null ? null : checkModelFile(model),
      limit: plan.limit,
      trial: withTrial ? tryStudy(study) : undefined,
    };
  },

  extendStudy(definition: StudyDefinition, course: Course, extension: Extension) {
    const extensions = [...definition.extensions, extension];
    const { outline, plan } = compileStudy({ ...definition, extensions });
    return { extensions, outline, size: plan.size(course) };
  },

  variantSource: (definition: StudyDefinition, values: number[], name?: string) =>
    variantSource(compileStudy(definition), values, name),
};
