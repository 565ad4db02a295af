export interface Alias {
  /** A string stands for the whole first parts of a path. */
  find: string | RegExp
  replacement: string
}

/** From the form that esbuild and Rolldown take. */
export function aliasesOf(record: Record<string, unknown> = {}): Alias[] {
  return Object.entries(record).flatMap(([find, target]) => {
    const [replacement] = [target].flat()
    return typeof replacement === 'string' ? { find, replacement } : []
  })
}

/** For what a host's resolver does not find, which is above all a folder. */
export function applyAlias(specifier: string, aliases: readonly Alias[]): string {
  const alias = aliases.find(({ find }) =>
    typeof find === 'string' ? `${specifier}/`.startsWith(`${find}/`) : find.test(specifier),
  )
  return alias ? specifier.replace(alias.find, alias.replacement) : specifier
}
