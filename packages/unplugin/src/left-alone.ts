// Adding the plugin must not break a build that worked, so what cannot be baked ships as it is.
import type { SvgbakeError, Warning } from '@svgbake/svg/problems'
import type { Request } from './request.ts'

/** Failures that the user's options ask for or cause, or that the host would have too. */
const ALWAYS_FATAL =
  /^(?:LIMIT_EXCEEDED|BAD_OPTION|BAD_CONFIG|UNKNOWN_ID|NO_BROWSER|UNREADABLE|(?:FONT|GLYPH)_MISSING|FONT_LOCK_\w+)$/

/** Whether the import is one that the host answers without the plugin too. */
export function workedBefore({ path, hasOurQuery }: Request): boolean {
  return !hasOurQuery && /\.svg$/i.test(path)
}

/** The warning for a drawing that ships unbaked. A failure that must stop the build is thrown on. */
export function asLeftAlone(error: SvgbakeError): Warning {
  if (ALWAYS_FATAL.test(error.code)) throw error
  const { problem } = error
  const mayBeMeant = problem.file !== undefined && problem.code === 'MALFORMED_XML'
  return {
    ...problem,
    message: `${problem.message} The drawing ships as it is.`,
    remedy: mayBeMeant
      ? `${problem.remedy} If it is a template or HTML, name it in exclude.`
      : problem.remedy,
  }
}
