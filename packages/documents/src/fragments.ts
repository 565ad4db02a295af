/**
 * The id that an address's `#fragment` names. A browser tries it as it is written, and then
 * decoded.
 */
export function idsOfFragment(fragment: string): string[] {
  const id = fragment.slice(1)
  if (id === '') return []
  try {
    return [...new Set([id, decodeURIComponent(id)])]
  } catch {
    return [id]
  }
}
