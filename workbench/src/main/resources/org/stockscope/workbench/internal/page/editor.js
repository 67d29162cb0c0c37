// The experiment as YAML, with its faults on their lines.

import { byId } from './dom.js';
import { say } from './words.js';

const editor = window.ace.edit('editor', {
  useWorker: false, mode: 'ace/mode/yaml', wrap: true, tabSize: 2, fontSize: 13, showPrintMargin: false, showFoldWidgets: false, enableKeyboardAccessibility: true,
});
const { Range } = window.ace.require('ace/range');
let showing = false;
let markers = [];

new ResizeObserver(() => {
  editor.resize();
  editor.renderer.updateFull();
}).observe(byId('editor'));

export const typedText = () => editor.getValue();

/** Replaces only what differs, so the cursor stays and the history of undoing holds no whole texts. */
function changeTo(text) {
  const { doc } = editor.session;
  const old = typedText();
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) {
    head += 1;
  }
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) {
    tail += 1;
  }
  // A slice would keep the whole text alive, but a copy does not.
  const added = [...text.slice(head, text.length - tail)].join('');
  editor.session.replace(Range.fromPoints(doc.indexToPosition(head), doc.indexToPosition(old.length - tail)), added);
}

/** A change can be undone, unless it is the text of another file. */
export function showText(text, isNew) {
  showing = true;
  editor.renderer.scroller.setAttribute('aria-label', say('editor'));
  if (isNew) {
    editor.session.setValue(text);
  } else if (text !== typedText()) {
    changeTo(text);
  }
  showing = false;
}

export const onTyping = (listener) => editor.on('change', () => showing || listener());

export function markFaults(faults) {
  const placed = faults.filter(({ line }) => line > 0);
  markers.forEach((marker) => editor.session.removeMarker(marker));
  markers = placed.map(({ line }) => editor.session.addMarker(new Range(line - 1, 0, line - 1, Infinity), 'fault-line', 'fullLine'));
  // The editor's own tips show their text as markup, so the fault itself stands only beside the report.
  editor.session.setAnnotations(placed.map(({ line }) => ({ row: line - 1, text: say('faults'), type: 'error' })));
}

export function goToLine(line) {
  editor.gotoLine(line, 0);
  editor.focus();
}
