import { ConflictException, Inject, Injectable, NotFoundException } from '@nestjs/common';
import { Store } from '../../../libs/store/store.ts';
import type { Actor } from '../../../libs/store/team/actor.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { linkAddress } from '../links/link-address.ts';
import type { IssuedLink } from '../links/links.dto.ts';
import type { IssuedToken, NewToken, Token, User, UserChange } from './accounts.dto.ts';

const DAY_MS = 24 * 3600 * 1000;

@Injectable()
export class AccountsService {
  constructor(@Inject(Store) private readonly store: Store) {}

  list(): Promise<User[]> {
    return this.store.users.list();
  }

  async find(id: string): Promise<User> {
    const user = await this.store.users.find({ id });
    if (!user) throw new NotFoundException(apiMessage('no-user'));
    return user;
  }

  async change(id: string, change: UserChange): Promise<User> {
    if ((await this.store.users.change(id, change)) === 'last-admin') {
      throw new ConflictException(apiMessage('last-administrator'));
    }
    return this.find(id);
  }

  async issueReset(actor: Actor, id: string, origin: string): Promise<IssuedLink> {
    const { email, disabled } = await this.find(id);
    if (disabled) throw new ConflictException(apiMessage('account-disabled'));
    const { secret, expiresAt } = await this.store.links.issueReset(email, actor.id);
    return { link: linkAddress(origin, secret), expiresAt };
  }

  async disconnectIdentity({ id }: Actor): Promise<void> {
    const { hasPassword } = await this.find(id);
    if (!hasPassword) throw new ConflictException(apiMessage('needs-password'));
    await this.store.users.removeIdentity(id);
  }

  tokens({ id }: Actor): Promise<Token[]> {
    return this.store.tokens.list(id);
  }

  issueToken({ id }: Actor, { name, days }: NewToken): Promise<IssuedToken> {
    return this.store.tokens.create(id, name, days === undefined ? undefined : new Date(Date.now() + days * DAY_MS));
  }

  async revokeToken({ id }: Actor, tokenId: string): Promise<void> {
    if (!(await this.store.tokens.revoke(id, tokenId))) throw new NotFoundException(apiMessage('no-token'));
  }
}
