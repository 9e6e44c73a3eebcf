import { ConflictException, Inject, Injectable, NotFoundException } from '@nestjs/common';
import type { Role } from '../../../libs/model/roles.ts';
import { Store } from '../../../libs/store/store.ts';
import type { Actor } from '../../../libs/store/team/actor.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { linkAddress } from '../links/link-address.ts';
import type * as dto from './members.dto.ts';

@Injectable()
export class MembersService {
  constructor(@Inject(Store) private readonly store: Store) {}

  list(projectId: string): Promise<dto.Member[]> {
    return this.store.members.list(projectId);
  }

  /** A role of null removes the member. */
  async setRole({ projectId, userId }: dto.MemberPath, role: Role | null): Promise<void> {
    const outcome = await this.store.members.setRole(projectId, userId, role);
    if (outcome === 'unknown') throw new NotFoundException(apiMessage('no-member'));
    if (outcome === 'last-admin') {
      throw new ConflictException(apiMessage('last-admin'));
    }
  }

  invitations(projectId: string): Promise<dto.Invitation[]> {
    return this.store.links.invitations(projectId);
  }

  async invite(
    actor: Actor,
    projectId: string,
    { email, role }: dto.NewInvitation,
    origin: string,
  ): Promise<dto.IssuedInvitation> {
    const issued = await this.store.links.issueInvitation(projectId, email, role, actor.id);
    if (!issued) throw new ConflictException(apiMessage('already-member', { email }));
    return { id: issued.id, email, role, expiresAt: issued.expiresAt, link: linkAddress(origin, issued.secret) };
  }

  async withdraw({ projectId, invitationId }: dto.InvitationPath): Promise<void> {
    if (!(await this.store.links.withdraw(projectId, invitationId))) {
      throw new NotFoundException(apiMessage('no-invitation'));
    }
  }
}
