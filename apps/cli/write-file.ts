import { getSystemErrorMap } from 'node:util';

/** False once the reason why the file could not be written has been printed. */
export async function writing(file: string, write: () => unknown): Promise<boolean> {
  try {
    await write();
    return true;
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
    if (!cause) throw error;
    console.error(`${file}: cannot be written: ${cause[1]}`);
    return false;
  }
}
