/** A name, and another way to write it. */
export interface OtherName {
  name: string;
  other: string;
  /** The other way may well mean something else, or something wider or narrower. */
  isLoose?: boolean;
}

/** From entries of `name: other, other`, which a semicolon or a new line parts. A `~` marks a loose one. */
export function table(text: string): OtherName[] {
  return text.split(/[;\n]/).flatMap((entry) => {
    const [name = '', others] = entry.split(':').map((part) => part.trim());
    // Two letters always have more meanings than a table can list.
    return (others?.split(', ') ?? []).map((other) => ({
      name,
      other: other.replace(/^~/, ''),
      isLoose: other.startsWith('~') || other.length <= 2,
    }));
  });
}
