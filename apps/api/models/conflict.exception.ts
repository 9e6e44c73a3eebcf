import { ConflictException } from '@nestjs/common';
import { apiMessage } from '../http/problem.messages.ts';
import type { Conflict } from './models.dto.ts';

export class EditConflictException extends ConflictException {
  constructor(readonly conflict: Conflict) {
    const { base, head } = conflict;
    super(apiMessage('edit-conflict', { base, author: head.author.name, head: head.number }));
  }
}
