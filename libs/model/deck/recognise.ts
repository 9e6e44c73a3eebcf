/** For a file on the user's own machine. A server takes a deck within the limit of any model. */
export const MAX_DECK_BYTES = 256 * 1024 * 1024;

const LOOKED_AT = 65_536;
const KEYWORD = /(?:^\s*|[\n\r])\*[ \t]*(?:heading|node|element|include|material|part|step)[ \t]*(?:[,\n\r]|$)/i;

/** Whether a text is an Abaqus-style deck. To YAML its lines would be aliases where none can stand. */
export function isDeck(text: string): boolean {
  const start = text.slice(0, LOOKED_AT);
  return /^\s*\*\*/.test(start) || KEYWORD.test(start);
}
