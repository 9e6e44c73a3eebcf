import { Body, Controller, Delete, Get, Inject, NotFoundException, Param, Post } from '@nestjs/common';
import { Store } from '../../../libs/store/store.ts';
import { type Actor, CurrentActor, Requires } from '../access/access.decorators.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { ApiJson, ApiJsonBody, ApiNoContent, ApiParameters } from '../openapi/route-docs.decorators.ts';
import { runPathSchema } from '../runs/runs.params.ts';
import * as dto from './comments.dto.ts';

@Controller('runs/:runId/comments')
export class CommentsController {
  constructor(@Inject(Store) private readonly store: Store) {}

  @Get()
  @Requires('read', 'runId')
  @ApiParameters('path', runPathSchema)
  @ApiJson(200, 'The comments on the run, oldest first.', dto.commentSchema.array())
  list(@Param('runId') runId: string): Promise<dto.Comment[]> {
    return this.store.comments.list(runId);
  }

  @Post()
  @Requires('comment', 'runId')
  @ApiParameters('path', runPathSchema)
  @ApiJsonBody(dto.newCommentSchema)
  @ApiJson(201, 'The new comment.', dto.commentSchema)
  add(
    @CurrentActor() actor: Actor,
    @Param('runId') runId: string,
    @Body({ schema: dto.newCommentSchema }) { text }: dto.NewComment,
  ): Promise<dto.Comment> {
    return this.store.comments.add(runId, actor.id, text);
  }

  @Delete(':commentId')
  @Requires('comment', 'runId')
  @ApiParameters('path', dto.commentPathSchema)
  @ApiNoContent('The comment is deleted. Only its author can do so.')
  async remove(
    @CurrentActor() actor: Actor,
    @Param({ schema: dto.commentPathSchema }) { runId, commentId }: dto.CommentPath,
  ): Promise<void> {
    if (!(await this.store.comments.remove(runId, commentId, actor.id))) {
      throw new NotFoundException(apiMessage('no-comment'));
    }
  }
}
