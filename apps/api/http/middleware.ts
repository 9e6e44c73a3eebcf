import { join } from 'node:path';
import type { NestExpressApplication } from '@nestjs/platform-express';
import express, { type NextFunction, type Request, type Response } from 'express';
import { API_PREFIX } from '../api.settings.ts';
import type { AuthSettings } from '../auth/auth.settings.ts';
import { PUBLIC_URL } from './public-origin.ts';

export function protect(app: NestExpressApplication, { publicUrl, trustedProxies }: AuthSettings): void {
  app.set('trust proxy', trustedProxies);
  app.set(PUBLIC_URL, publicUrl);
  app.useSecurityHeaders({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        // A static export has inline scripts, and no server to give them a nonce. The modeller's check of a mesh
        // compiles the solver's WebAssembly; `eval` stays forbidden.
        scriptSrc: ["'self'", "'unsafe-inline'", "'wasm-unsafe-eval'"],
        scriptSrcAttr: ["'none'"],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        fontSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    xFrameOptions: { action: 'deny' },
    // The server speaks plain HTTP, so only its public address shows that a proxy adds TLS.
    strictTransportSecurity: publicUrl?.startsWith('https:') ? { includeSubDomains: false } : false,
  });
  // SameSite does not tell ports apart, so a page on another port of the same host would carry the cookie.
  app.enableCsrfProtection({ trustedOrigins: publicUrl === undefined ? [] : [publicUrl] });
  app.use(API_PREFIX, (_request: Request, response: Response, next: NextFunction) => {
    response.setHeader('Cache-Control', 'no-store');
    next();
  });
}

/** The dashboard's files hold no data, so they are open to all. */
export function serveDashboard(app: NestExpressApplication, folder: string): void {
  app.use('/_next/static', express.static(join(folder, '_next/static'), { immutable: true, maxAge: '1y' }));
  app.use(express.static(folder));
  app.use((request: Request, response: Response, next: NextFunction) => {
    if (request.method !== 'GET' || /^\/api(\/|$)/i.test(request.path)) return next();
    response.status(404).sendFile('404.html', { root: folder }, (missing) => {
      if (missing && !response.headersSent) next();
    });
  });
}
