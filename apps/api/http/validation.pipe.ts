import { BadRequestException, StandardSchemaValidationPipe } from '@nestjs/common';
import { apiMessage } from './problem.messages.ts';

/** Applies the `schema` of each parameter decorator, and reports its faults as one sentence. */
export const validationPipe = new StandardSchemaValidationPipe({
  exceptionFactory: (issues) => {
    const faults = issues.map(({ path = [], message }) => {
      const keys = path.map((part) => String(typeof part === 'object' ? part.key : part));
      return { field: keys.join('.') || 'body', text: [...keys, message].join(': ') };
    });
    const fields = [...new Set(faults.map(({ field }) => field))].join(', ');
    const message = faults.map(({ text }) => text).join('; ');
    return new BadRequestException({ ...apiMessage('invalid-fields', { fields }), message });
  },
});
