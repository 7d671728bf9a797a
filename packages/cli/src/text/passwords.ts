/** For an error that quotes an argument, which may be a queue's URL in the wrong place. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/+).*@/gi, '$1***@');
}
