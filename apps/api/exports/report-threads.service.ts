import { Worker } from 'node:worker_threads';
import { Inject, Injectable, ServiceUnavailableException } from '@nestjs/common';
import type { Message } from '../../../libs/model/message.ts';
import type { ReportJob } from '../../../libs/reports/jobs.ts';
import { API_SETTINGS, type ApiSettings } from '../api.settings.ts';
import { apiMessage } from '../http/problem.messages.ts';

const LIMITS = { threads: 2, waiting: 50, milliseconds: 120_000, megabytes: 1024 };

/** Documents take seconds of processor time, so each is made in a thread of its own, which ends with it. */
@Injectable()
export class ReportThreads {
  private busy = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(@Inject(API_SETTINGS) private readonly settings: Pick<ApiSettings, 'reportScript'>) {}

  /** `load` is called when the job's turn has come, so that those that wait hold no data. */
  async produce(load: () => Promise<ReportJob>): Promise<Buffer> {
    if (this.busy < LIMITS.threads) this.busy++;
    else if (this.waiting.length < LIMITS.waiting) await new Promise<void>((resume) => this.waiting.push(resume));
    else throw new ServiceUnavailableException(apiMessage('documents-waiting'));
    try {
      return await this.run(await load());
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  private run(workerData: ReportJob): Promise<Buffer> {
    const resourceLimits = { maxOldGenerationSizeMb: LIMITS.megabytes };
    const thread = new Worker(this.settings.reportScript, { workerData, resourceLimits });
    const tooLarge = (limit: Message) => new ServiceUnavailableException(apiMessage('document-too-costly', { limit }));
    let timer: NodeJS.Timeout;
    return new Promise<Buffer>((resolve, reject) => {
      timer = setTimeout(
        () => reject(tooLarge(apiMessage('seconds', { count: LIMITS.milliseconds / 1000 }))),
        LIMITS.milliseconds,
      );
      thread.on('message', (bytes: Uint8Array) => resolve(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)));
      thread.on('error', (error: NodeJS.ErrnoException) =>
        reject(
          error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? tooLarge(apiMessage('mebibytes', { count: LIMITS.megabytes }))
            : error,
        ),
      );
      thread.on('exit', (code) => reject(new Error(`The thread of a report ended with exit code ${code}.`)));
    }).finally(() => {
      clearTimeout(timer);
      void thread.terminate();
    });
  }
}
