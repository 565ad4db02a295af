/** What could load something, or leave the page. */
const ACTIVE = 'script, link, meta, base, iframe, frame, object, embed, audio, video'

let kept: HTMLIFrameElement | undefined

function createStage(): HTMLIFrameElement {
  const stage = document.createElement('iframe')
  stage.sandbox.add('allow-same-origin')
  stage.style.cssText = 'position:fixed;border:0;visibility:hidden'
  // Outside the body, which other work may empty.
  document.documentElement.append(stage)
  // Without a doctype, classes and ids would match in any case.
  stage.contentDocument!.write('<!doctype html>')
  stage.contentDocument!.close()
  return stage
}

/**
 * Runs `work` with a drawing as the root of a document of its own, where its style sheets apply as they do in a file.
 * The document is used again, unless the work leaves something in it and so asks for a `fresh` one.
 */
export async function withMounted<T>(
  markup: string,
  work: (root: SVGSVGElement) => T | Promise<T>,
  { fresh = false, width = 300, height = 150 } = {},
): Promise<T> {
  const stage = fresh ? createStage() : (kept ??= createStage())
  if (Number(stage.width) !== width || Number(stage.height) !== height)
    Object.assign(stage, { width, height })
  const root = new DOMParser().parseFromString(markup, 'image/svg+xml')
    .documentElement as Element as SVGSVGElement
  // Replaced and not removed, so that every element keeps its number in document order.
  for (const element of root.querySelectorAll(ACTIVE)) {
    const inert = root.ownerDocument.createElementNS(root.namespaceURI, 'metadata')
    inert.append(...element.children)
    element.replaceWith(inert)
  }
  stage.contentDocument!.documentElement?.remove()
  stage.contentDocument!.append(root)
  try {
    return await work(root)
  } finally {
    if (fresh) stage.remove()
    else root.remove()
  }
}
