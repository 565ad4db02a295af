/** The result of `work`, or the error from `onLate` if it takes longer. The work itself is not stopped. */
export async function withDeadline<T>(
  work: Promise<T>,
  milliseconds: number,
  onLate: () => Error,
): Promise<T> {
  let timer: NodeJS.Timeout | undefined
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(onLate()), milliseconds)
  })
  try {
    return await Promise.race([work, deadline])
  } finally {
    clearTimeout(timer)
  }
}

/** A browser that neither starts nor fails. */
export class NoAnswer extends Error {
  constructor(milliseconds: number) {
    super(`it gave no answer in ${milliseconds} ms`)
  }
}
