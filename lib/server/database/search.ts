/** A filter for text that has this in it, in any case. Prisma would take % and _ as wildcards. */
export function containing(text: string) {
  return { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } as const;
}
