import { existsSync, readFileSync, rmSync } from 'node:fs';
import { z } from 'zod';
import { configFile, storeConfig } from '../config-file.ts';
import { Refusal } from './refusal.ts';

const credentialsSchema = z.object({ url: z.string(), token: z.string(), project: z.string().optional() });

export type Credentials = z.infer<typeof credentialsSchema>;

const loginFile = () => configFile('login.json');

export function originOf(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url.origin;
  throw new Refusal('The address of the server must begin with http:// or https://.');
}

function readLogin(): Credentials | undefined {
  const file = loginFile();
  if (!existsSync(file)) return undefined;
  const text = readFileSync(file, 'utf8');
  try {
    return credentialsSchema.parse(JSON.parse(text));
  } catch {
    throw new Refusal(`${file} is damaged. Run "armatura login" again.`);
  }
}

/** The environment overrides the stored login, whose token goes to no other server than its own. */
export function findCredentials(): Credentials {
  const { ARMATURA_URL, ARMATURA_TOKEN, ARMATURA_PROJECT } = process.env;
  const stored = ARMATURA_URL && ARMATURA_TOKEN ? undefined : readLogin();
  const url = ARMATURA_URL ? originOf(ARMATURA_URL) : stored?.url;
  const login = stored?.url === url ? stored : undefined;
  const token = ARMATURA_TOKEN || login?.token;
  if (!url || !token) throw new Refusal('Run "armatura login URL" first, or set ARMATURA_URL and ARMATURA_TOKEN.');
  return { url, token, project: ARMATURA_PROJECT || login?.project };
}

/** Returns the file. */
export function storeLogin(credentials: Credentials): string {
  storeConfig(loginFile(), credentials);
  return loginFile();
}

export const forgetLogin = () => rmSync(loginFile(), { force: true });
