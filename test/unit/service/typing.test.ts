import fc from 'fast-check';
import { expect, it } from 'vitest';
import { complete } from '../../../src/service/assist/requests';
import { TypedClosers } from '../../../src/service/assist/typed-closers';
import { offsetAfter } from '../../../src/text/edits';
import { editorOf } from '../support/editor';
import { withFields, withStoppedClock } from './support';

withStoppedClock();

/** Someone at the ‸ of a new field. Our edits wait for `settle`, as they do in a slow editor. */
function typist(field) {
  const editor = editorOf(
    withFields(
      'FullName string ´json:"fullName"´',
      field.replace('‸', ''),
      'Last int ´json:"last"´',
    ),
  );
  const a = editor.open('a.go');
  const lineStart = a.offsetOf(field.split(' ')[0]);
  const closers = new TypedClosers();
  let cursor = lineStart + field.indexOf('‸');
  function edit(edits) {
    void a.apply(edits);
    closers.noteEdits(edits.toReversed(), () => editor.service.fileOf(a.path));
  }
  function settle() {
    const { pending } = closers;
    cursor = offsetAfter(pending, cursor);
    edit(pending);
  }
  return {
    settle,
    type(keys) {
      for (const key of keys.replaceAll('´', '`')) {
        const start = key === '\b' ? --cursor : cursor++;
        edit([
          key === '\b' ? { start, end: start + 1, text: '' } : { start, end: start, text: key },
        ]);
      }
    },
    async accept(label) {
      settle();
      const { items } = await complete(editor.service, a.path, cursor);
      const { span, text, after = '' } = items.find((item) => item.label === label);
      edit([{ ...span, text: text + after }]);
      cursor = span.start + text.length;
    },
    line() {
      settle();
      const marked = `${a.text.slice(lineStart, cursor)}‸${a.text.slice(cursor)}`;
      return marked.split('\n')[0].replaceAll('`', '´');
    },
  };
}

it.each([
  ['A int ´json:"a‸"´', '"´', 'A int ´json:"a"´‸'],
  ['A int ´json:"a‸"´ // Why.', '´', 'A int ´json:"a"´‸ // Why.'],
  ['A int ´json:"a‸"´', '\t\t', 'A int ´json:"a"´‸'],
  ['A int ´json:"a‸" db:"b"´', '\t', 'A int ´json:"a"‸ db:"b"´'],
  ['A int ´json:"a‸" db:"b"´', '"\t', 'A int ´json:"a" db:"b"´‸'],
  ['A int ´json:"a‸´', '´', 'A int ´json:"a"´‸'],
  ['A int ´json:"a‸"´', '"\b', 'A int ´json:"a‸"´'],
  ['A int ´doc:"a‸"´', '\\"', 'A int ´doc:"a\\"‸"´'],
  ['A int ´doc:"a‸ b"´', '"', 'A int ´doc:"a"‸ b"´'],
  ['A int ´json:‸"a"´', '"', 'A int ´json:"‸"a"´'],
  ['A int // ´json:"a‸"´', '"', 'A int // ´json:"a"‸"´'],
  ['A int ´json:"a"´‸ // ´b´', '\t', 'A int ´json:"a"´\t‸ // ´b´'],
])('%s, then %j', (before, keys, after) => {
  const { type, line } = typist(before);
  type(keys);
  expect(line()).toBe(after);
});

it('a tag ends with one quote and one backtick, whatever is typed and whatever accepted', async () => {
  const pair = fc.record({
    how: fc.constantFrom('accept the pair', 'accept the name', 'type it'),
    keyLetters: fc.nat(3),
    nameLetters: fc.nat(4),
    option: fc.constantFrom('none', 'type', 'accept'),
    closer: fc.constantFrom('"', '\t'),
  });
  const story = fc.record({
    editorClosesBacktick: fc.boolean(),
    pairs: fc.array(pair, { minLength: 1, maxLength: 3 }),
    ending: fc.constantFrom('', '"', '"´', '´', '\t', '\t\t', '\t´', '"\t'),
    keepsUp: fc.infiniteStream(fc.boolean()),
  });
  await fc.assert(
    fc.asyncProperty(story, async ({ editorClosesBacktick, pairs, ending, keepsUp }) => {
      const person = typist(editorClosesBacktick ? 'Nick string ´‸´' : 'Nick string ´‸');
      const type = (keys) =>
        [...keys].forEach((key) => (person.type(key), keepsUp.next().value && person.settle()));
      const written = [];
      let [hasQuote, hasBacktick] = [false, editorClosesBacktick];
      for (const [nth, { how, keyLetters, nameLetters, option, closer }] of pairs.entries()) {
        const key = ['json', 'yaml', 'toml'][nth];
        if (nth > 0) type(`${hasQuote ? closer : '"'} `);
        if (how === 'accept the pair') {
          type(key.slice(0, keyLetters));
          await person.accept(`${key}:"nick"`);
        } else {
          type(`${key}:"${how === 'type it' ? 'nick' : 'nick'.slice(0, nameLetters)}`);
          if (how === 'accept the name') await person.accept('nick');
        }
        if (option !== 'none') type(option === 'type' ? ',omitempty' : ',om');
        if (option === 'accept') await person.accept('omitempty');
        hasQuote = how !== 'type it' || option === 'accept';
        hasBacktick ||= hasQuote;
        written.push(`${key}:"nick${option === 'none' ? '' : ',omitempty'}"`);
      }
      // Who has accepted nothing in the last pair has to end it somehow.
      const keys = hasQuote ? ending : hasBacktick && ending.includes('"') ? ending : '´';
      type(keys);
      const line = person.line();
      expect(line.replace('‸', '')).toBe(`Nick string ´${written.join(' ')}´`);
      if (keys.length === 2 || keys === '´') expect(line).toMatch(/‸$/);
    }),
  );
});
