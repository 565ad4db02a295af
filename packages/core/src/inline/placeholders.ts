/** Of Mustache and its kin, Jinja, JavaScript and EJS. */
const TEMPLATE_TAG = /\{\{.*?\}\}|\{%.*?%\}|\$\{.*?\}|<%.*?%>/s

/** What a program may also look for in words: `{name}`, `[[name]]`, `%name%`, `%s`, `__NAME__`, `$NAME`, `@NAME@`. */
const WORD_PLACEHOLDER =
  /\{[\w.]*\}|\[\[[\w .]+\]\]|%[A-Za-z_]\w*%|(?<!\d)%(?:\(\w+\)|\d\$)?[sd]\b|\b__\w+__\b|\$[A-Z][A-Z_]{2,}\b|@[A-Z_]+@/

export function findTemplateTag(text: string): string | undefined {
  return TEMPLATE_TAG.exec(text)?.[0]
}

export function findPlaceholder(words: string): string | undefined {
  return findTemplateTag(words) ?? WORD_PLACEHOLDER.exec(words)?.[0]
}
