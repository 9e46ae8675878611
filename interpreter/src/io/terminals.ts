// Output to a terminal is flushed before a terminal is read, so that prompts appear.
import type { Layer } from './layer.ts';

export const terminalWriters = new Set<Layer>();

export function showPrompts(): void {
  for (const layer of terminalWriters) layer.flush();
}
