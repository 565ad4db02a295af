import { SvgbakeError } from '@svgbake/svg/problems'

/** For `catch`: gives `fallback` if the machine has no browser, and throws any other error again. */
export function withoutBrowser<const T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (error instanceof SvgbakeError && error.code === 'NO_BROWSER') return fallback
    throw error
  }
}
