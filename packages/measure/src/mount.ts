/** What could load something, or leave the page. */
const ACTIVE = 'script, link, meta, base, iframe, frame, object, embed, audio, video'

let kept: HTMLIFrameElement | undefined

function createIframe(): HTMLIFrameElement {
  const iframe = document.createElement('iframe')
  iframe.sandbox.add('allow-same-origin')
  iframe.style.cssText = 'position:fixed;border:0;visibility:hidden'
  // Outside the body, which other work may empty.
  document.documentElement.append(iframe)
  // Without a doctype, classes and ids would match in any case.
  iframe.contentDocument!.write('<!doctype html>')
  iframe.contentDocument!.close()
  return iframe
}

function sharedIframe(): HTMLIFrameElement {
  kept ??= createIframe()
  return kept
}

/**
 * Runs `work` with a drawing as the root of a document of its own, where its style sheets apply as
 * they do in a file. The document is used again, unless the work leaves something in it and so asks
 * for a `fresh` one.
 */
export async function withMounted<T>(
  markup: string,
  work: (root: SVGSVGElement) => T | Promise<T>,
  { fresh = false, width = 300, height = 150 } = {},
): Promise<T> {
  const iframe = fresh ? createIframe() : sharedIframe()
  if (Number(iframe.width) !== width || Number(iframe.height) !== height)
    Object.assign(iframe, { width, height })
  const root = new DOMParser().parseFromString(markup, 'image/svg+xml')
    .documentElement as Element as SVGSVGElement
  // Replaced and not removed, so that every element keeps its number in document order.
  for (const element of root.querySelectorAll(ACTIVE)) {
    const inert = root.ownerDocument.createElementNS(root.namespaceURI, 'metadata')
    inert.append(...element.children)
    element.replaceWith(inert)
  }
  iframe.contentDocument!.documentElement?.remove()
  iframe.contentDocument!.append(root)
  try {
    return await work(root)
  } finally {
    if (fresh) iframe.remove()
    else root.remove()
  }
}
