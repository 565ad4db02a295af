import { inspect } from './inspect.ts'

/** What an animation shows at time 0: the element by its place in the document, and an attribute or a CSS property. */
export type StartValue = [element: number, kind: 'attribute' | 'property', name: string, value: string]

const MATRIX = ['a', 'b', 'c', 'd', 'e', 'f'] as const
const writeMatrix = (matrix: DOMMatrix): string => `matrix(${MATRIX.map(part => matrix[part]).join(' ')})`

/** The values of the SMIL animations that run at time 0, as far as the DOM gives them back as text. */
export function findStartValues(markup: string): StartValue[] {
  return inspect(markup, (view) => {
    const elements = [...view.document.querySelectorAll('*')]
    const places = new Map(elements.map((element, index) => [element, index]))
    for (const root of view.document.querySelectorAll('svg')) {
      root.pauseAnimations()
      root.setCurrentTime(0)
    }

    function valueOf(animation: SVGAnimationElement, target: SVGElement): [StartValue[1], string, string] | undefined {
      const name = animation.getAttribute('attributeName') ?? ''
      if (animation.localName === 'animateMotion' || (name === 'transform' && target.querySelector(':scope > animateMotion'))) {
        let parent = target.parentElement as Element | null
        while (parent && !(parent instanceof view.SVGGraphicsElement)) parent = parent.parentElement
        const [outer, own] = [parent, target].map(element => element instanceof view.SVGGraphicsElement ? view.DOMMatrix.fromMatrix(element.getScreenCTM() ?? undefined) : undefined)
        const matrix = outer && own && outer.inverse().multiply(own)
        return matrix?.is2D ? ['attribute', 'transform', writeMatrix(matrix)] : undefined
      }
      const animated = (target as unknown as Record<string, unknown>)[name]
      if (animated instanceof view.SVGAnimatedTransformList) return ['attribute', name, [...animated.animVal].map(({ matrix }) => writeMatrix(matrix)).join(' ')]
      if (animated instanceof view.SVGAnimatedLength) return ['attribute', name, animated.animVal.valueAsString]
      if (animated instanceof view.SVGAnimatedNumber) return ['attribute', name, String(animated.animVal)]
      const computed = animated === undefined ? view.getComputedStyle(target).getPropertyValue(name) : ''
      if (name === 'd') return ['attribute', name, /"(.*)"/.exec(computed)?.[1] ?? '']
      return computed ? ['property', name, computed] : undefined
    }

    return elements.flatMap((element): StartValue[] => {
      if (!(element instanceof view.SVGAnimationElement) || !element.targetElement || !hasBegun(element)) return []
      const value = valueOf(element, element.targetElement)
      return value ? [[places.get(element.targetElement)!, ...value]] : []
    })
  })
}

function hasBegun(animation: SVGAnimationElement): boolean {
  try {
    return animation.getStartTime() <= 0
  }
  catch {
    // It waits for an event.
    return false
  }
}
