import { ConflictException, ForbiddenException, GoneException, Inject, Injectable } from '@nestjs/common';
import { Store } from '../../../libs/store/store.ts';
import type { Actor } from '../../../libs/store/team/actor.ts';
import type { LinkRecord } from '../../../libs/store/team/links.repository.ts';
import type { Credentials } from '../auth/auth.dto.ts';
import { SessionsService } from '../auth/sessions.service.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { type Link, linkSchema, type Registration, type Reset, type Setup } from './links.dto.ts';

const gone = () => new GoneException(apiMessage('link-gone'));

/** A link is looked up before a password is hashed, so that a stranger cannot make the server do that work. */
@Injectable()
export class LinksService {
  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(SessionsService) private readonly sessions: SessionsService,
  ) {}

  async describe(secret: string): Promise<Link> {
    const link = await this.store.links.find({ secret });
    if (!link) throw gone();
    const hasAccount = link.purpose === 'invitation' && (await this.hasAccount(link.email));
    return linkSchema.parse({ ...link, hasAccount });
  }

  async setUp({ secret, name, email, password, project }: Setup): Promise<Credentials> {
    const { id } = await this.find(secret, 'setup');
    const passwordHash = await this.sessions.hashPassword(password);
    if (!(await this.store.links.setUp(id, { name, email, passwordHash }, project))) throw gone();
    return { email, password };
  }

  async register({ secret, name, password }: Registration): Promise<Credentials> {
    const { id, email } = await this.find(secret, 'invitation');
    if (await this.hasAccount(email)) throw new ConflictException(apiMessage('has-account'));
    const passwordHash = await this.sessions.hashPassword(password);
    if (!(await this.store.links.register(id, { name, passwordHash }))) throw gone();
    return { email, password };
  }

  async accept(actor: Actor, secret: string): Promise<void> {
    const { id, email } = await this.find(secret, 'invitation');
    if (email !== actor.email) throw new ForbiddenException(apiMessage('other-invitee', { email }));
    if (!(await this.store.links.accept(id, actor))) throw gone();
  }

  async reset({ secret, password }: Reset): Promise<Credentials> {
    const { id, email } = await this.find(secret, 'reset');
    if (!(await this.store.links.resetPassword(id, await this.sessions.hashPassword(password)))) throw gone();
    return { email, password };
  }

  private async hasAccount(email: string): Promise<boolean> {
    return (await this.store.users.find({ email })) !== null;
  }

  private async find<Purpose extends LinkRecord['purpose']>(secret: string, purpose: Purpose) {
    const link = await this.store.links.find({ secret });
    if (link?.purpose !== purpose) throw gone();
    return link as Extract<LinkRecord, { purpose: Purpose }>;
  }
}
