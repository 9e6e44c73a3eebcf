import { promisify } from 'node:util';
import {
  type CallHandler,
  type ExecutionContext,
  Inject,
  Injectable,
  type NestInterceptor,
  SetMetadata,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import express, { type Request, type Response } from 'express';
import type { Observable } from 'rxjs';

export const MAX_JSON_BYTES = 64 * 1024;

const BODY_READER = Symbol('body reader');

/** A body is read by what the route takes, not by its declared type: curl labels any file as a form. */
const reader = (format: 'json' | 'raw', limit: number) => promisify(express[format]({ type: () => true, limit }));
const smallJson = reader('json', MAX_JSON_BYTES);

/** For a route whose body is not JSON of at most `MAX_JSON_BYTES`. */
export const ReadsBody = (format: 'json' | 'raw', limit: number) => SetMetadata(BODY_READER, reader(format, limit));

/** For a route that takes one file as its body, or a form of several. */
export function ReadsFileOrForm(fileLimit: number, formLimit: number) {
  const [file, form] = [reader('raw', fileLimit), reader('raw', formLimit)];
  const read = (request: Request, response: Response) =>
    (request.is('multipart/form-data') ? form : file)(request, response);
  return SetMetadata(BODY_READER, read);
}

/** Reads the body after the guard, so that nothing is parsed for someone who is refused. */
@Injectable()
export class BodyInterceptor implements NestInterceptor {
  constructor(@Inject(Reflector) private readonly reflector: Reflector) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const read = this.reflector.get<typeof smallJson | undefined>(BODY_READER, context.getHandler()) ?? smallJson;
    const http = context.switchToHttp();
    await read(http.getRequest<Request>(), http.getResponse<Response>());
    return next.handle();
  }
}
