// One line at the foot of a terminal that is redrawn as work goes on. Elsewhere it is never drawn.

export function isInteractive(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

const redrawIntervalMs = 100;
const barWidth = 24;

export function progressBar(share: number): string {
  const filled = Math.round(Math.min(share, 1) * barWidth);
  return '█'.repeat(filled) + '░'.repeat(barWidth - filled);
}

export class StatusLine {
  private drawnAt = -Infinity;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  show(text: string): void {
    if (!isInteractive(this.stream) || performance.now() - this.drawnAt < redrawIntervalMs) return;
    this.drawnAt = performance.now();
    this.stream.write(`\r${text.slice(0, (this.stream.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.drawnAt > -Infinity) this.stream.write('\r\x1b[K');
    this.drawnAt = -Infinity;
  }
}
