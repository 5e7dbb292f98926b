import { expect, it } from 'vitest';
import { editorOf } from '../support/editor';
import { withFields } from './support';

it('long work starts again if the document changes under it', async () => {
  const editor = editorOf(withFields('A int'));
  const document = editor.open('a.go');
  const seen = [];
  const result = await editor.service.querySteps(document.path, function* ({ file }) {
    if (seen.push(file.text) === 1) document.replace('A int', 'B int');
    yield;
    return file.text;
  });
  editor.service.dispose();
  expect(seen[0]).toContain('A int');
  expect(result).toBe(document.text);
});
