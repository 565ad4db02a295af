import { animatedAttribute, SMIL, transformToParent } from '@svgbake/measure/animated-values'
import { styleOf } from '@svgbake/measure/computed-styles'
import { startOf } from '@svgbake/measure/motion'
import { withMounted } from '@svgbake/measure/mount'

/** What an animation shows at time 0: the element by its place in the document, and an attribute or a CSS property. */
export type StartValue = [
  element: number,
  kind: 'attribute' | 'property',
  name: string,
  value: string,
]

/** The values of the SMIL animations that run at time 0, as far as the DOM gives them back as text. */
export function findStartValues(markup: string): Promise<StartValue[]> {
  return withMounted(markup, (root) => {
    const places = new Map(
      [root, ...root.querySelectorAll('*')].map((element, index) => [element, index]),
    )
    for (const clock of [root, ...root.querySelectorAll('svg')]) {
      clock.pauseAnimations()
      clock.setCurrentTime(0)
    }
    return [...root.querySelectorAll<SVGAnimationElement>(SMIL)].flatMap(
      (animation): StartValue[] => {
        const target = animation.targetElement
        const value =
          target && (startOf(animation) ?? Infinity) <= 0 ? valueOf(animation, target) : undefined
        return target && value ? [[places.get(target)!, ...value]] : []
      },
    )
  })
}

function valueOf(
  animation: SVGAnimationElement,
  target: SVGElement,
): [StartValue[1], string, string] | undefined {
  const name =
    animation.localName === 'animateMotion'
      ? 'transform'
      : (animation.getAttribute('attributeName') ?? '')
  const moves =
    animation.localName === 'animateMotion' ||
    (name === 'transform' && target.querySelector(':scope > animateMotion'))
  const attribute = moves
    ? transformToParent(target)
    : animatedAttribute(target, name.replace(/^xlink:/, ''))
  if (attribute !== undefined) return ['attribute', name, attribute]
  const computed = name in target ? '' : styleOf(target).getPropertyValue(name)
  if (name === 'd') return ['attribute', name, /"(.*)"/.exec(computed)?.[1] ?? '']
  return computed ? ['property', name, computed] : undefined
}
