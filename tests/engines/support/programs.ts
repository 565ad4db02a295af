import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const INSTALL =
  'On Debian: sudo apt-get update && sudo apt-get install firefox-esr webkit2gtk-driver xvfb'

/** Where Linux distributions keep WebKitGTK's own programs, which are not on the PATH. */
function webkitFolders() {
  const libraries = ['/usr/lib', '/usr/libexec'].filter((folder) => existsSync(folder))
  const architectures = libraries.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('-linux-gnu'))
      .map((name) => join(folder, name)),
  )
  return [...architectures, ...libraries].flatMap((folder) =>
    ['webkit2gtk-4.1', 'webkitgtk-6.0'].map((name) => join(folder, name)),
  )
}

/** The path that the environment variable gives, or else that of the first of `names` which is installed. */
export function findProgram(variable, ...names) {
  const folders = [...process.env.PATH.split(delimiter), ...webkitFolders()]
  const candidates = process.env[variable]
    ? [process.env[variable]]
    : names.flatMap((name) => folders.map((folder) => join(folder, name)))
  const path = candidates.find((candidate) => existsSync(candidate))
  if (!path) throw new Error(`${names[0]} is missing. ${INSTALL}\nOr set ${variable} to its path.`)
  return path
}

/** The environment of a browser: a home of its own, and neither the user's proxy nor their desktop. */
export function isolatedEnvironment(home) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/_proxy$|^XDG_|^DBUS_|DISPLAY$/i.test(name),
  )
  return { ...Object.fromEntries(inherited), HOME: home, NO_AT_BRIDGE: '1' }
}
