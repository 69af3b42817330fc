// Which parts of Vue's directives and Svelte's tags are JavaScript.

export interface Span {
  start: number;
  end: number;
}

/** JavaScript in markup. A `pattern` declares names, for the element or the block around it. */
export interface Code extends Span {
  role: 'expression' | 'pattern';
}

// In each rule, the groups `e…` are expressions and the groups `p…` are patterns.
const ANY = /^(?<e>.*)$/ds;

const SVELTE_TAGS = [
  /^\s*#each\s(?<e>.*)\sas\s(?<p>.*?)(?:\s\((?<e2>.*)\))?\s*$/ds,
  /^\s*#await\s(?<e>.*)\s(?:then|catch)\b(?<p>.*)$/ds,
  /^\s*:(?:then|catch)\b(?<p>.*)$/ds,
  /^\s*#snippet\s[^(]*\((?<p>.*)\)\s*$/ds,
  /^\s*@const\s(?<p>.*)$/ds,
  /^\s*(?::else\s+if|[#:@]\w+|\.\.\.)(?<e>.*)$/ds,
  ANY,
];

/** The code between a pair of braces, in Svelte or Astro. */
export function codeInBraces(text: string, span: Span): Code[] {
  return apply(SVELTE_TAGS, text, span);
}

/** A name alone can stand for a value, as in `use:name` or `:name`. */
export function codeInAttribute(isVue: boolean, text: string, name: Span, value?: Span): Code[] {
  if (!isVue) {
    const shorthand = value ? [] : [/^let:(?<p>.*)$/d, /^(?:bind|class|style):(?<e>.*)$/d];
    return apply([/^(?:use|in|out|transition|animate):(?<e>[^|]*)/d, ...shorthand], text, name);
  }

  const directive = text.slice(name.start, name.end);
  if (!/^(?:v-|[:.@#])/.test(directive)) return [];
  const rules = /^(?:v-slot|#)/.test(directive)
    ? [/^(?<p>.*)$/ds]
    : directive === 'v-for'
      ? [/^\s*\(?(?<p>.*?)\)?\s+(?:in|of)\s(?<e>.*)$/ds, ANY]
      : [ANY];
  return [
    ...apply([/\[(?<e>.*)\]/d, ...(value ? [] : [/^(?:v-bind)?:(?<e>[\w$]+)/d])], text, name),
    ...(value ? apply(rules, text, value) : []),
  ];
}

/** The groups of the first rule that matches. */
function apply(rules: RegExp[], text: string, { start, end }: Span): Code[] {
  const part = text.slice(start, end);
  const groups = rules.find((rule) => rule.test(part))?.exec(part)?.indices?.groups ?? {};
  return Object.entries<[number, number] | undefined>(groups).flatMap(([group, range]) =>
    range
      ? {
          role: group[0] === 'p' ? 'pattern' : 'expression',
          start: start + range[0],
          end: start + range[1],
        }
      : [],
  );
}
