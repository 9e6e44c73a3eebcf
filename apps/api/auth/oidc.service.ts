import { BadGatewayException, GoneException, Inject, Injectable, NotFoundException } from '@nestjs/common';
import { isAPIError } from 'better-auth/api';
import type { Request as HttpRequest, Response } from 'express';
import { Store } from '../../../libs/store/store.ts';
import { OIDC_PROVIDER } from '../../../libs/store/team/sign-in-methods.ts';
import { API_SETTINGS, type ApiSettings } from '../api.settings.ts';
import { apiMessage } from '../http/problem.messages.ts';
import { AUTH_PATH } from './auth-options.ts';
import type { Redirect } from './auth.dto.ts';
import { cookiesOf, passCookies } from './cookies.ts';
import { createOidcAuth, RETURN_PAGE } from './oidc-auth.ts';

const VISIT = { provider: OIDC_PROVIDER, callbackURL: RETURN_PAGE, disableRedirect: true };

/** Has an instance of better-auth to itself, made on first use, so a provider that hangs holds up nobody else. */
@Injectable()
export class OidcService {
  private instance?: ReturnType<typeof createOidcAuth>;

  constructor(
    @Inject(Store) private readonly store: Store,
    @Inject(API_SETTINGS) private readonly settings: ApiSettings,
  ) {}

  get providerName(): string | null {
    return this.settings.auth.oidc?.name ?? null;
  }

  async startSignIn(invitation: string | undefined, response: Response): Promise<Redirect> {
    const { api } = this.auth();
    const link = invitation === undefined ? undefined : await this.store.links.find({ secret: invitation });
    if (link === null) throw new GoneException(apiMessage('invitation-gone'));
    const body = { ...VISIT, additionalData: { invitationId: link?.id } };
    return this.leave(api.signInSocial({ body, returnHeaders: true }), response);
  }

  startConnecting(request: HttpRequest, response: Response): Promise<Redirect> {
    const headers = cookiesOf(request);
    return this.leave(this.auth().api.linkSocialAccount({ body: VISIT, headers, returnHeaders: true }), response);
  }

  /** Takes the provider's answer, and gives the address of the page that tells the user how it went. */
  async finish(request: HttpRequest, response: Response): Promise<string> {
    const auth = this.auth();
    const url = new URL(`${AUTH_PATH}/callback/${OIDC_PROVIDER}`, auth.options.baseURL);
    url.search = new URL(request.originalUrl, url).search;
    const answer = await auth.handler(new Request(url, { headers: cookiesOf(request) }));
    passCookies(answer, response);
    return answer.headers.get('location') ?? `${RETURN_PAGE}?error=failed`;
  }

  private async leave(start: Promise<{ headers: Headers; response: { url?: string } }>, response: Response) {
    const answer = await start.catch((fault: unknown) => {
      if (isAPIError(fault) && fault.body?.code === 'PROVIDER_NOT_FOUND') return undefined;
      throw fault;
    });
    if (!answer?.response.url) throw new BadGatewayException(apiMessage('oidc-silent'));
    passCookies(answer, response);
    return { url: answer.response.url };
  }

  private auth() {
    const { auth } = this.settings;
    if (!auth.oidc) throw new NotFoundException(apiMessage('no-oidc'));
    return (this.instance ??= createOidcAuth(this.store, auth, auth.oidc));
  }
}
