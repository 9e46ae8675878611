// The `u` format.

const digit = (value: number): string => String.fromCharCode((value & 63) === 0 ? 96 : (value & 63) + 32);
const isDigit = (code: number): boolean => code >= 32 && code <= 96;

export function uuencode(bytes: string, lineLength: number): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += lineLength) {
    const line = bytes.slice(start, start + lineLength);
    text += digit(line.length);
    for (let index = 0; index < line.length; index += 3) {
      const bits =
        (line.charCodeAt(index) << 16) | (line.charCodeAt(index + 1) << 8) | line.charCodeAt(index + 2);
      text += digit(bits >> 18) + digit(bits >> 12) + digit(bits >> 6) + digit(bits);
    }
    text += '\n';
  }
  return text;
}

/** Decodes lines from `offset` for as long as they look uuencoded. */
export function uudecode(text: string, offset: number): { bytes: string; end: number } {
  let bytes = '';
  const take = (): number => (isDigit(text.charCodeAt(offset)) ? (text.charCodeAt(offset++) - 32) & 63 : 0);
  while (text[offset] !== ' ' && isDigit(text.charCodeAt(offset))) {
    for (let length = take(); length > 0; length -= 3) {
      const bits = (take() << 18) | (take() << 12) | (take() << 6) | take();
      bytes += String.fromCharCode(bits >> 16, (bits >> 8) & 255, bits & 255).slice(0, length);
    }
    // A line may end with a check character.
    if (text[offset] === '\n') offset++;
    else if (text[offset + 1] === '\n') offset += 2;
  }
  return { bytes, end: offset };
}
