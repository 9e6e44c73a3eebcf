import { existsSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { type RememberedMapping, rememberedMappingSchema } from '../../../libs/importing/tables/mapping.ts';
import { configFile, storeConfig } from '../config-file.ts';
import { Refusal } from '../remote/refusal.ts';
import { commandMessage } from './messages.ts';

export const mappingsFile = () => configFile('mappings.json');

export function rememberedMappings(): RememberedMapping[] {
  const file = mappingsFile();
  if (!existsSync(file)) return [];
  const text = readFileSync(file, 'utf8');
  try {
    return z.array(rememberedMappingSchema).parse(JSON.parse(text));
  } catch {
    throw new Refusal(commandMessage('damaged-memory', { file }).message);
  }
}

export function remember(entry: RememberedMapping): void {
  const others = rememberedMappings().filter(
    ({ pattern, signature }) => pattern !== entry.pattern || signature !== entry.signature,
  );
  storeConfig(mappingsFile(), [...others, entry]);
}
