import { fork } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describeFault } from '../../../libs/queue/fault-log.ts';
import { API_PREFIX } from '../../api/api.settings.ts';
import { linkAddress } from '../../api/links/link-address.ts';
import { startApi } from '../../api/start-api.ts';
import { openSigner } from '../audit/signer.ts';
import { loadAuthSettings } from './auth-settings.ts';
import { connect } from './connect.ts';
import { errorCode, prepareDataFolder } from './data-folder.ts';
import { startEmbeddedDatabase } from './embedded/database.ts';
import { installation } from './installation.ts';
import { CLOSE_MS, runUntilStopped } from './lifetime.ts';
import { localOrigin } from './local-origin.ts';
import { probePort } from './ports.ts';
import { type Options, readSettings, SettingError, type Settings } from './settings.ts';
import { Supervisor } from './supervisor.ts';

/** Found out first, so that nothing is started in vain. */
async function requirePort({ port, host }: Settings): Promise<void> {
  try {
    await probePort(port, host);
  } catch (fault) {
    throw new SettingError(
      errorCode(fault) === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop the program that has it, or choose another with PORT or --port.`
        : `Cannot listen on ${host}, port ${port}: ${describeFault(fault)}`,
    );
  }
}

/** In its own process group, so that Ctrl-C reaches only `serve`, which stops its parts in order. */
function superviseWorker(databaseUrl: string, threads: number, stopMs: number): Supervisor {
  const env = { ...process.env, ARMATURA_AUDIT_KEY: '', DATABASE_URL: databaseUrl, ARMATURA_THREADS: String(threads) };
  const detached = process.platform !== 'win32';
  return new Supervisor(
    'The worker',
    () => fork(installation.cli, ['worker'], { env, detached, stdio: ['ignore', 'inherit', 'inherit', 'ipc'] }),
    (worker) => {
      // The worker stops when its channel closes, which it also does if `serve` is killed.
      if (worker.connected) worker.disconnect();
      setTimeout(() => worker.kill('SIGKILL'), stopMs).unref();
    },
  );
}

function announce(
  { databaseUrl, redisUrl, dataDir }: Settings,
  local: string,
  publicUrl?: string,
  setupSecret?: string,
) {
  const origin = publicUrl ?? local;
  const built = existsSync(installation.dashboardDir) ? '' : '  (not built: run "npm run build")';
  console.log(
    [
      'Armatura is ready. Ctrl-C stops it.',
      `  Dashboard  ${origin}/${built}`,
      `  API        ${local}${API_PREFIX}/openapi.json`,
      `  Database   ${databaseUrl === undefined ? `embedded, in ${dataDir}` : 'DATABASE_URL'}`,
      `  Queue      ${redisUrl === undefined ? 'PostgreSQL' : 'Redis'}`,
      ...(setupSecret === undefined
        ? []
        : [
            '',
            'Open this link to make the administrator. It works once, within 24 hours:',
            `  ${linkAddress(origin, setupSecret)}`,
          ]),
    ].join('\n'),
  );
}

export async function serve(options: Options & { worker: boolean }): Promise<void> {
  const settings = readSettings(options);
  await requirePort(settings);
  await prepareDataFolder(settings.dataDir);
  const auth = await loadAuthSettings(settings.dataDir);
  await runUntilStopped(settings.log, async (keep) => {
    const databaseUrl = settings.databaseUrl ?? (await startEmbeddedDatabase(settings.dataDir, keep));
    const { store, queue } = await connect({ databaseUrl, redisUrl: settings.redisUrl }, keep);
    const shutdown = { drainSeconds: settings.drainSeconds, graceSeconds: settings.graceSeconds };
    const stopMs = shutdown.graceSeconds * 1000 + CLOSE_MS;
    const signer = await openSigner(store, settings);
    if (options.worker) keep(superviseWorker(databaseUrl, settings.threads, stopMs), stopMs + 1000);
    const { examplesDir, reportScript, reviewScript, dashboardDir, version } = installation;
    const { host, port } = settings;
    const reader = { script: installation.readerScript, seconds: settings.checkSeconds };
    const api = await startApi(store, queue, {
      version,
      shutdown,
      reader,
      auth,
      host,
      port,
      signer,
      examplesDir,
      reportScript,
      reviewScript,
      dashboardDir,
    });
    keep(api, shutdown.drainSeconds * 1000 + stopMs);
    const setup = await store.links.issueSetup();
    announce(settings, localOrigin(host, api.port), auth.publicUrl, setup?.secret);
  });
}
