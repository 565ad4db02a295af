/** Shows markup as a document of its own, where its style sheets apply as they do in a file, and gives what `look` finds. */
export function inspect<T>(markup: string, look: (view: Window & typeof globalThis) => T): T {
  const frame = document.body.appendChild(document.createElement('iframe'))
  try {
    const view = frame.contentWindow as Window & typeof globalThis
    const page = view.document
    // Without a doctype, classes and ids would match in any case.
    page.write('<!doctype html>')
    page.close()
    page.documentElement.replaceWith(page.importNode(new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement, true))
    return look(view)
  }
  finally {
    frame.remove()
  }
}
