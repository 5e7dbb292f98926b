// The size of a module must not show in a keystroke or an edit, nor that of a dependency in a preview.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { engine } from '../engine.mjs';
import { ours, peer, run, scratchFolder } from '../programs.mjs';
import { inTurns, reportFaster, reportWithin } from '../timing.mjs';

export function measure() {
  const [large, small] = [5000, 50].map(openModule);
  for (const work of ['keystroke', 'add']) {
    // The first rounds read the module, and warm V8 up.
    const pairs = inTurns(1500, large[work], small[work]).slice(500);
    reportWithin(`${work}, in 5,000 files and in 50`, pairs, 1.2);
  }
  firstPreview();
}

/** Ten files to a package. Each has a struct that holds one of the package before, and a call. */
function sourceOf(number) {
  const own = Math.floor(number / 10);
  const fields = Array.from(
    { length: 12 },
    (_, i) => `\tField${i}Name string \`json:"field${i}Name"\``,
  );
  return `package p${own}

import (
	"encoding/json"
${own > 0 ? `\n\t"example.com/m/p${own - 1}"\n` : ''})

type T${number} struct {
${fields.join('\n')}
${own > 0 ? `\tPart p${own - 1}.T${number - 10} \`json:"part"\`\n` : ''}}

type Plain${number} struct {
	UserID    int
	CreatedBy string
}

func Encode${number}(t T${number}) ([]byte, error) { return json.Marshal(t) }
`;
}

function openModule(files) {
  const root = scratchFolder();
  const fileOf = (number) => path.join(root, `p${Math.floor(number / 10)}`, `f${number}.go`);
  fs.writeFileSync(path.join(root, 'go.mod'), 'module example.com/m\n\ngo 1.24\n');
  for (let number = 0; number < files; number++) {
    fs.mkdirSync(path.dirname(fileOf(number)), { recursive: true });
    fs.writeFileSync(fileOf(number), sourceOf(number));
  }
  const workspace = engine.newWorkspace();
  let round = 0;
  function type() {
    const text = sourceOf(25).replace('"field3Name"', `"field3Name${'x'.repeat(round++ % 4)}"`);
    workspace.setText(fileOf(25), () => text);
    return workspace.contextOf(fileOf(25), engine.defaultOptions);
  }
  return {
    keystroke() {
      const context = type();
      engine.findingsIn(context);
      assert.ok(engine.offersIn(context).length > 0, 'There are no lenses.');
    },
    add() {
      const context = type();
      const at = context.file.text.indexOf('UserID');
      const selection = engine.selectAt(context.file, [{ start: at, end: at }]);
      const { edits } = engine.runOperations(
        context,
        [engine.addTags({ keys: ['json'] })],
        selection,
      );
      assert.match(edits.map(({ text }) => text).join(), /json:"userI[dD]"/);
    },
  };
}

const resource = `package m

import metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

type Widget struct {
	metav1.TypeMeta   \`json:",inline"\`
	metav1.ObjectMeta \`json:"metadata"\`
}
`;

/** Whole processes. Go starts with an empty build cache, and both have the module on disk. */
function firstPreview() {
  const [go, cwd] = [peer('go'), scratchFolder()];
  fs.writeFileSync(path.join(cwd, 'go.mod'), 'module m\n\nrequire k8s.io/apimachinery v0.36.0\n');
  fs.writeFileSync(path.join(cwd, 'widget.go'), resource);
  run(go, ['mod', 'tidy'], { cwd });
  const preview = () => ours(['sample', 'widget.go', '--key', 'json'], { cwd }).stdout;
  assert.match(preview(), /"ownerReferences": \[\s*\{\s*"apiVersion"/);
  const list = () =>
    run(go, ['list', '-deps', '-export', '.'], { cwd, env: { GOCACHE: scratchFolder() } });
  reportFaster(
    'first preview with ObjectMeta, cold go list -deps -export',
    inTurns(2, preview, list),
    5,
  );
}
