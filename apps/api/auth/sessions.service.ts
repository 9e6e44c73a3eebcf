import { ConflictException, ForbiddenException, Inject, Injectable, UnauthorizedException } from '@nestjs/common';
import { isAPIError } from 'better-auth/api';
import { betterAuth } from 'better-auth/minimal';
import type { Request, Response } from 'express';
import { Store } from '../../../libs/store/store.ts';
import type { Actor } from '../../../libs/store/team/actor.ts';
import { RateLimitService } from '../access/rate-limit.service.ts';
import { API_SETTINGS, type ApiSettings } from '../api.settings.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { authOptions } from './auth-options.ts';
import type { Credentials } from './auth.dto.ts';
import { cookiesOf, passCookies } from './cookies.ts';

/** Passwords and sessions, on better-auth. Its own routes are not served: ours call the few that are needed. */
@Injectable()
export class SessionsService {
  private readonly auth;

  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(RateLimitService) private readonly limits: RateLimitService,
    @Inject(API_SETTINGS) settings: ApiSettings,
  ) {
    this.auth = betterAuth(authOptions(store, settings.auth));
  }

  /** Who makes the request, and by what. A bad token is not made good by a cookie. */
  async identify(request: Request): Promise<{ actor: Actor; by: 'token' | 'session' } | null> {
    const bearer = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (bearer !== undefined) {
      const actor = await this.store.tokens.use(bearer);
      return actor && { actor, by: 'token' };
    }
    const user = (await this.auth.api.getSession({ headers: cookiesOf(request) }))?.user;
    if (!user || user.disabledAt) return null;
    return { actor: { id: user.id, name: user.name, email: user.email, admin: user.admin }, by: 'session' };
  }

  signIn(credentials: Credentials, request: Request, response: Response): Promise<void> {
    return this.limits.guessPassword(credentials.email, request, () => this.start(credentials, response));
  }

  /** Without the limit on guesses: for a password that has just been set. */
  async start({ email, password }: Credentials, response: Response): Promise<void> {
    try {
      passCookies(await this.auth.api.signInEmail({ body: { email, password }, returnHeaders: true }), response);
    } catch (fault) {
      if (!isAPIError(fault) || fault.statusCode >= 500) throw fault;
      throw new UnauthorizedException(apiMessage('wrong-credentials'));
    }
  }

  async signOut(request: Request, response: Response): Promise<void> {
    passCookies(await this.auth.api.signOut({ headers: cookiesOf(request), returnHeaders: true }), response);
  }

  /** Ends the user's other sessions. */
  changePassword(
    actor: Actor,
    change: { currentPassword: string; newPassword: string },
    request: Request,
    response: Response,
  ): Promise<void> {
    return this.limits.guessPassword(actor.email, request, async () => {
      const body = { ...change, revokeOtherSessions: true };
      try {
        const headers = cookiesOf(request);
        passCookies(await this.auth.api.changePassword({ body, headers, returnHeaders: true }), response);
      } catch (fault) {
        const code = isAPIError(fault) ? fault.body?.code : undefined;
        if (code === 'INVALID_PASSWORD') throw new ForbiddenException(apiMessage('wrong-password'));
        if (code === 'CREDENTIAL_ACCOUNT_NOT_FOUND') throw new ConflictException(apiMessage('no-password'));
        throw fault;
      }
    });
  }

  async hashPassword(password: string): Promise<string> {
    return (await this.auth.$context).password.hash(password);
  }
}
