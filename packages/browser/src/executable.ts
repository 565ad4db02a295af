/** A browser that is ready to start. */
export interface Executable {
  path: string
  origin: 'option' | 'installed' | 'npm'
  /** Variables that it needs in its environment. */
  env?: Record<string, string>
}
