import {
  type CanActivate,
  type ExecutionContext,
  ForbiddenException,
  Inject,
  Injectable,
  UnauthorizedException,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request } from 'express';
import { SessionsService } from '../auth/sessions.service.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { ACCESS_RULE, type AccessRule, UNLIMITED } from './access.decorators.ts';
import { AccessService } from './access.service.ts';
import { grants } from './grant.ts';
import { RateLimitService } from './rate-limit.service.ts';

/** Stands before every route, and refuses one that does not say who may use it. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    @Inject(Reflector) private readonly reflector: Reflector,
    @Inject(SessionsService) private readonly sessions: SessionsService,
    @Inject(RateLimitService) private readonly limits: RateLimitService,
    @Inject(AccessService) private readonly access: AccessService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const rule = this.reflector.get<AccessRule | undefined>(ACCESS_RULE, context.getHandler());
    if (!rule) throw new ForbiddenException(apiMessage('no-rule'));
    if (rule.level === 'open' && this.reflector.get<true | undefined>(UNLIMITED, context.getHandler())) return true;

    const request = context.switchToHttp().getRequest<Request>();
    const caller = rule.level === 'open' ? null : await this.sessions.identify(request);
    if (!caller) {
      await this.limits.countStranger(request);
      if (rule.level === 'open') return true;
      throw new UnauthorizedException(apiMessage('not-signed-in'));
    }
    const { actor, by } = caller;
    await this.limits.countUser(actor.id, request);
    if (rule.level === 'session' && by !== 'session') {
      throw new ForbiddenException(apiMessage('needs-session'));
    }
    if (rule.level === 'administrator' && !actor.admin) {
      throw new ForbiddenException(apiMessage('needs-administrator'));
    }
    const project =
      rule.level === 'member'
        ? await this.access.require(actor, rule.permission, rule.lookup, request.params[rule.lookup])
        : undefined;
    grants.set(request, { actor, project });
    return true;
  }
}
