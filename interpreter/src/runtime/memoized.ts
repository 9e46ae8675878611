// Remembering what has been parsed from a text, such as a format or a template.

/** A program that makes up texts without end must not fill the memory with them. */
const mostRemembered = 1000;

export function memoized<Parsed extends object>(parse: (text: string) => Parsed): (text: string) => Parsed {
  const remembered = new Map<string, Parsed>();
  return (text) => {
    let parsed = remembered.get(text);
    if (parsed !== undefined) return parsed;
    if (remembered.size >= mostRemembered) remembered.clear();
    remembered.set(text, (parsed = parse(text)));
    return parsed;
  };
}
