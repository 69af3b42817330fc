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
// What follows a separator such as ` as ` always matches, so no rule backtracks over a long text.
const AN_EXPRESSION = /^(?<e>.*)$/ds;
const A_PATTERN = /^(?<p>.*)$/ds;

const EACH_BLOCK = /^\s*#each\s(?<e>.*)\sas\s(?<p>.*?)(?:\s(?<eKey>\(.*))?$/ds;
const AWAIT_BLOCK = /^\s*#await\s(?<e>.*)\s(?:then|catch)\b(?<p>.*)$/ds;
const THEN_OR_CATCH = /^\s*:(?:then|catch)\b(?<p>.*)$/ds;
const SNIPPET_BLOCK = /^\s*#snippet\s[^(]*\((?<p>.*)\)/ds;
const CONST_TAG = /^\s*@const\s(?<p>.*)$/ds;
const OTHER_TAG_OR_SPREAD = /^\s*(?::else\s+if|[#:@]\w+|\.\.\.)(?<e>.*)$/ds;

const ACTION_OR_TRANSITION = /^(?:use|in|out|transition|animate):(?<e>[^|]*)/d;
const LET_SHORTHAND = /^let:(?<p>.*)$/d;
const BINDING_SHORTHAND = /^(?:bind|class|style):(?<e>.*)$/d;

const VUE_DIRECTIVE = /^(?:v-|[:.@#])/;
const V_SLOT = /^(?:v-slot|#)/;
const V_FOR_VALUE = /^(?:\s*\()?(?<p>.*?)(?:\)\s*)?\s(?:in|of)\s(?<e>.*)$/ds;
const DYNAMIC_ARGUMENT = /^[^[]*\[(?<e>.*)\]/d;
const V_BIND_SHORTHAND = /^(?:v-bind)?:(?<e>[\w$]+)/d;
const V_BIND_IN_CSS = /v-bind\s*\(\s*['"]?(?<e>.*)/dg;

/** The code between a pair of braces, in Svelte or Astro. */
export function codeInBraces(isSvelte: boolean, text: string, span: Span): Code[] {
  const blocks = isSvelte ? [EACH_BLOCK, AWAIT_BLOCK, THEN_OR_CATCH, SNIPPET_BLOCK, CONST_TAG] : [];
  return apply([...blocks, OTHER_TAG_OR_SPREAD, AN_EXPRESSION], text, span);
}

/** A name alone can stand for a value, as in `use:name` or `:name`. */
export function codeInAttribute(isVue: boolean, text: string, name: Span, value?: Span): Code[] {
  if (!isVue) {
    const shorthands = value ? [] : [LET_SHORTHAND, BINDING_SHORTHAND];
    return apply([ACTION_OR_TRANSITION, ...shorthands], text, name);
  }

  const directive = text.slice(name.start, name.end);
  if (!VUE_DIRECTIVE.test(directive)) return [];
  if (!value) return apply([DYNAMIC_ARGUMENT, V_BIND_SHORTHAND], text, name);

  const whole = V_SLOT.test(directive) ? A_PATTERN : AN_EXPRESSION;
  const rules = directive === 'v-for' ? [V_FOR_VALUE, whole] : [whole];
  return [...apply([DYNAMIC_ARGUMENT], text, name), ...apply(rules, text, value)];
}

/** The code in the `<style>` block of a Vue component. */
export function codeInStyle(text: string, { start, end }: Span): Code[] {
  const calls = text.slice(start, end).matchAll(V_BIND_IN_CSS);
  return [...calls].flatMap((call) => groupsOf(call, start));
}

/** The groups of the first rule that matches. */
function apply(rules: RegExp[], text: string, { start, end }: Span): Code[] {
  const part = text.slice(start, end);
  const match = rules.find((rule) => rule.test(part))?.exec(part);
  return match ? groupsOf(match, start) : [];
}

function groupsOf({ indices }: RegExpExecArray, offset: number): Code[] {
  const groups = Object.entries<[number, number] | undefined>(indices?.groups ?? {});
  return groups.flatMap(([group, range]) => {
    const role = group.startsWith('p') ? 'pattern' : 'expression';
    return range ? { role, start: offset + range[0], end: offset + range[1] } : [];
  });
}
