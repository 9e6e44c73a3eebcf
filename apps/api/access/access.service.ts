import { ForbiddenException, Inject, Injectable, NotFoundException } from '@nestjs/common';
import { z } from 'zod';
import { allows, LEAST_ROLE, type Permission } from '../../../libs/model/roles.ts';
import { Store } from '../../../libs/store/store.ts';
import type { Actor } from '../../../libs/store/team/actor.ts';
import type { ProjectRecord } from '../../../libs/store/team/projects.repository.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { PROJECT_LOOKUPS, type ProjectLookup } from './project-lookups.ts';

const idSchema = z.uuid();

@Injectable()
export class AccessService {
  constructor(@Inject(Store) private readonly store: Store) {}

  /** The ids of the projects that the actor may read. */
  async readableProjects(actor: Actor): Promise<string[]> {
    return (await this.store.projects.visibleTo(actor)).map(({ id }) => id);
  }

  /** The project that `id` leads to. To someone outside it, a thing that exists looks like one that does not. */
  async require(actor: Actor, permission: Permission, lookup: ProjectLookup, id: unknown): Promise<ProjectRecord> {
    const { noun, find } = PROJECT_LOOKUPS[lookup];
    const { data: uuid } = idSchema.safeParse(id);
    const projectId = uuid && (await find(this.store, uuid));
    const project = projectId ? (await this.store.projects.visibleTo(actor, projectId)).at(0) : undefined;
    if (!project) throw new NotFoundException(apiMessage('not-found', { noun }));
    if (!allows(project.role, permission)) {
      throw new ForbiddenException(apiMessage('needs-role', { needed: LEAST_ROLE[permission], role: project.role }));
    }
    return project;
  }
}
