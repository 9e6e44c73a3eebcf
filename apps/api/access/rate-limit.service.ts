import { HttpException, Inject, Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { API_SETTINGS, type ApiSettings } from '../api.settings.ts';
import { apiMessage } from '../http/problem.messages.ts';

const MINUTE = 60;
const GUESS_WINDOW = 15 * MINUTE;
/** A stranger gets this much less than a user, and a whole address or account this many more guesses than a pair. */
const FACTOR = 10;

/** In memory: a limit must cost less than what it guards, and go on working while the database is away. */
@Injectable()
export class RateLimitService {
  private readonly users: RateLimiterMemory;
  private readonly strangers: RateLimiterMemory;
  private readonly pairGuesses: RateLimiterMemory;
  private readonly wideGuesses: RateLimiterMemory;

  constructor(@Inject(API_SETTINGS) { auth: { rateLimit, signInLimit } }: ApiSettings) {
    this.users = new RateLimiterMemory({ points: rateLimit, duration: MINUTE });
    this.strangers = new RateLimiterMemory({ points: Math.ceil(rateLimit / FACTOR), duration: MINUTE });
    this.pairGuesses = new RateLimiterMemory({ points: signInLimit, duration: GUESS_WINDOW });
    this.wideGuesses = new RateLimiterMemory({ points: signInLimit * FACTOR, duration: GUESS_WINDOW });
  }

  countUser(id: string, request: Request): Promise<void> {
    return spend(this.users, id, request, 'too-many-requests');
  }

  countStranger(request: Request): Promise<void> {
    return spend(this.strangers, request.ip ?? '', request, 'too-many-requests');
  }

  /** A guess is paid for first and refunded if it was right, so a burst of them cannot outrun the count. */
  async guessPassword(email: string, request: Request, guess: () => Promise<void>): Promise<void> {
    const pair = `${request.ip} ${email}`;
    const wide = [`address ${request.ip}`, `account ${email}`];
    await spend(this.pairGuesses, pair, request, 'too-many-guesses');
    for (const key of wide) await spend(this.wideGuesses, key, request, 'too-many-guesses');
    await guess();
    await Promise.all([this.pairGuesses.delete(pair), ...wide.map((key) => this.wideGuesses.reward(key))]);
  }
}

async function spend(
  limiter: RateLimiterMemory,
  key: string,
  request: Request,
  what: 'too-many-requests' | 'too-many-guesses',
): Promise<void> {
  try {
    await limiter.consume(key);
  } catch (refusal) {
    if (!(refusal instanceof RateLimiterRes)) throw refusal;
    const seconds = Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
    request.res?.setHeader('Retry-After', seconds);
    const wait =
      seconds > MINUTE
        ? apiMessage('minutes', { count: Math.ceil(seconds / MINUTE) })
        : apiMessage('seconds', { count: seconds });
    throw new HttpException(apiMessage(what, { wait }), 429);
  }
}
