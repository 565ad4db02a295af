export const ANIMATION = /^(?:animate|animateColor|animateMotion|animateTransform|set|discard)$/

/** Whether an address leads out of the file. */
export const isOutside = (address: string): boolean => !/^\s*(?:#|data:|$)/i.test(address)
