// Reads JSON as people paste it: with comments, trailing commas, several values in a row, or the
// wrapping that json-wrapping.ts takes off. The tree keeps the order of keys and the spelling of numbers.
import { jsonCause } from './json-causes';
import { unwrapped } from './json-wrapping';
import { lineStarts, type Position, positionAt } from './lines';

export interface JsonNode {
  readonly type: 'object' | 'array' | 'string' | 'number' | 'boolean' | 'null';
  readonly offset: number;
  readonly length: number;
  readonly value?: string | number | boolean | null;
  /** The elements of an array, or the values of an object. */
  readonly children?: readonly JsonNode[];
  /** For a value in an object: its key, and the lines of the comments above and after it. */
  key?: string;
  keyOffset?: number;
  above?: readonly string[];
  after?: readonly string[];
}

/** What is wrong with a JSON text, and where. */
export interface JsonError extends Position {
  readonly message: string;
}

/** The values of the text. There are several in JSON Lines. */
export function readJson(text: string): { roots: JsonNode[] } | { error: JsonError } {
  try {
    return { roots: new Reader(unwrapped(text)).roots() };
  } catch (fault) {
    if (!(fault instanceof JsonFault)) throw fault;
    return { error: jsonError(text, fault.offset, fault.message) };
  }
}

export function jsonError(text: string, offset: number, message: string): JsonError {
  return { message, ...positionAt(lineStarts(text), offset) };
}

export function membersOf(object: JsonNode): { key: string; offset: number; value: JsonNode }[] {
  return object.children!.map((value) => ({ key: value.key!, offset: value.keyOffset!, value }));
}

export function sourceOf(text: string, node: JsonNode): string {
  return text.slice(node.offset, node.offset + node.length);
}

class JsonFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const depthLimit = 200;
const valueLimit = 5_000_000;

/** `\s` takes in the no-break spaces of a web page, and a byte order mark. */
const blanks = /[\s\u200b]*/y;
const comment = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const scalar = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.+-])/y;
const plainText = /[^"\\\0-\x1f]*/y; // eslint-disable-line no-control-regex
const escape = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

class Reader {
  private at = 0;
  private values = 0;
  /** The lines of the comments passed since the last key or value. */
  private comments: string[] = [];
  /** The last value, until its line ends. A comment on that line is about it. */
  private last: JsonNode | undefined;
  /** Records repeat their keys, and one copy of each is enough. */
  private readonly keys = new Map<string, string>();

  constructor(private readonly text: string) {}

  roots(): JsonNode[] {
    if (this.peek() === undefined) throw new JsonFault('There is no JSON', 0);
    const roots = [this.value(0)];
    if (this.peek() === ':')
      throw new JsonFault('Keys and their values need { } around them', roots[0]!.offset);
    // Elements that were copied out of an array keep their commas.
    for (this.take(','); this.peek() !== undefined; this.take(',')) {
      const startsLine = this.last === undefined;
      if (!/[[{]/.test(this.peek()!) && !(startsLine && !roots[0]!.children))
        throw new JsonFault('Text follows the end of the JSON value', this.at);
      roots.push(this.value(0));
    }
    return roots;
  }

  private value(depth: number): JsonNode {
    const first = this.peek();
    const offset = this.at;
    if (++this.values > valueLimit)
      throw new JsonFault(`The JSON has more than ${valueLimit / 1e6} million values`, offset);
    if (first === '{' || first === '[') {
      if (depth === depthLimit)
        throw new JsonFault(`The JSON is more than ${depthLimit} levels deep`, offset);
      return this.container(first === '{' ? 'object' : 'array', depth + 1);
    }
    const value = first === '"' ? this.string() : this.scalar();
    const type = value === null ? 'null' : (typeof value as JsonNode['type']);
    // All members are given here, so that a large tree is made of small objects.
    return (this.last = { type, offset, length: this.at - offset, value, key: '', keyOffset: 0 });
  }

  private container(type: 'object' | 'array', depth: number): JsonNode {
    const closer = type === 'object' ? '}' : ']';
    const children: JsonNode[] = [];
    const node = { type, offset: this.at++, length: 0, children, key: '', keyOffset: 0 };
    this.comments = [];
    this.last = node;
    while (!this.take(closer)) {
      if (this.peek() === undefined) throw new JsonFault(`A closing ${closer} is missing`, this.at);
      children.push(type === 'object' ? this.member(depth) : this.value(depth));
      if (!this.take(',') && this.peek() !== closer && this.peek() !== undefined)
        throw this.unexpected(`A comma or ${closer} must come here`);
    }
    // A list that has grown has room to spare, and its copy has none.
    node.children = children.slice();
    node.length = this.at - node.offset;
    this.comments = [];
    return (this.last = node);
  }

  private member(depth: number): JsonNode {
    if (this.peek() !== '"') throw this.unexpected('A key in double quotes must come here');
    const { at: keyOffset, comments: above } = this;
    this.comments = [];
    this.last = undefined;
    const key = this.string();
    if (!this.take(':')) throw this.unexpected('A colon must come here');
    const value = this.value(depth);
    if (!this.keys.has(key)) this.keys.set(key, key);
    value.key = this.keys.get(key);
    value.keyOffset = keyOffset;
    if (above.length > 0) value.above = above;
    return value;
  }

  private scalar(): number | boolean | null {
    const start = this.at;
    if (!this.pass(scalar)) throw this.unexpected('A value must come here');
    return JSON.parse(this.text.slice(start, this.at)) as number | boolean | null;
  }

  private string(): string {
    const start = this.at++;
    do this.pass(plainText);
    while (this.pass(escape));
    const stop = this.text[this.at];
    if (stop === '"') return JSON.parse(this.text.slice(start, ++this.at)) as string;
    if (stop === '\\') throw new JsonFault('The string has a bad escape', this.at);
    if (stop === undefined || stop === '\n' || stop === '\r')
      throw new JsonFault('The string is never closed', start);
    throw new JsonFault('The string holds a control character', this.at);
  }

  /** The next character that is no blank or comment. */
  private peek(): string | undefined {
    for (;;) {
      const next = this.text[this.at];
      if (next !== undefined && next > '/' && next <= '~') return next;
      const before = this.at;
      this.pass(blanks);
      const start = this.at;
      if (this.last && /[\r\n]/.test(this.text.slice(before, start))) this.last = undefined;
      if (this.text[start] !== '/' || !this.pass(comment)) return this.text[start];
      const lines = commentLines(this.text.slice(start, this.at));
      if (this.last) this.last.after ??= lines;
      else for (const line of lines) this.comments.push(line);
    }
  }

  private take(char: string): boolean {
    if (this.peek() !== char) return false;
    this.at++;
    return true;
  }

  private pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private unexpected(expectation: string): JsonFault {
    return new JsonFault(
      jsonCause(this.text.slice(this.at, this.at + 200)) ?? expectation,
      this.at,
    );
  }
}

function commentLines(written: string): string[] {
  const lines = written.startsWith('//')
    ? [written.replace(/^\/+/, '')]
    : written
        .slice(2, -2)
        .split(/[\r\n]/)
        .map((line) => line.replace(/^\s*\*+/, ''));
  return lines.map((line) => line.trim()).filter(Boolean);
}
