import { dataUriOf } from '../raster.ts'

/**
 * A file that the page uses, as a data URI, since an image may load nothing. It is `undefined` if
 * it cannot be read.
 */
export async function fetchDataUri(address: string): Promise<string | undefined> {
  if (address.startsWith('data:')) return address
  const blob = await fetchOk(address).then((response) => response?.blob())
  return blob && dataUriOf(blob)
}

export async function fetchOk(address: string): Promise<Response | undefined> {
  const response = await fetch(address, { cache: 'force-cache' }).catch(() => undefined)
  if (response?.ok) return response
  console.warn(
    `svgbake: ${address} cannot be read, so it is left out of the measurement. ` +
      'Serve it from this origin or with CORS.',
  )
  return undefined
}
