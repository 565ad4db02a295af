/** Of Mustache and its kin, Jinja, JavaScript and EJS. */
const TEMPLATE_TAG = /\{\{.*?\}\}|\{%.*?%\}|\$\{.*?\}|<%.*?%>/s

/** What a program may also look for. */
const PLACEHOLDER = new RegExp(
  [
    // {name}, { name }, {0}
    /\{ ?(?:\w[\w.-]*)? ?\}/,
    // [[name]], and [name] but not the unit in "Time [ms]"
    /\[\[[\w .]+\]\]|\[[A-Za-z_]{4,}\]/,
    // %name%, #name#, @NAME@
    /%[A-Za-z_]\w*%|#[A-Za-z_]\w*#|@[A-Z_]+@/,
    // %s, %1$d, %(name)s
    /(?<!\d)%(?:\(\w+\)|\d\$)?[sd]\b/,
    // __name__, $name, USER_NAME
    /__\w+__|\$[A-Za-z_]{3,}\b|\b[A-Z]{2,}(?:_[A-Z]{2,})+\b/,
  ]
    .map(({ source }) => source)
    .join('|'),
)

export function findTemplateTag(text: string): string | undefined {
  return TEMPLATE_TAG.exec(text)?.[0]
}

export function findPlaceholder(words: string): string | undefined {
  return findTemplateTag(words) ?? PLACEHOLDER.exec(words)?.[0]
}
