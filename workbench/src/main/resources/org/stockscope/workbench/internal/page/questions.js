// What init made of the files, and each line that it marked GUESS. An answer rewrites that line.

import { byId, element, refill } from './dom.js';
import { say } from './words.js';

const GUESS = /^(\s*)(.*?)\s*# GUESS: (.*)$/;

export const hasQuestions = (text) => text.split(/\r?\n/).some((line) => GUESS.test(line));

function question(line, index, setText) {
  const [, indent, yaml, why] = GUESS.exec(line);
  const box = yaml && element('input', { type: 'text', id: `guess-${index}`, value: yaml, spellcheck: 'false' });
  const submit = (event) => {
    event.preventDefault();
    const answered = box && box.value !== yaml ? indent + box.value : line.replace('# GUESS:', '# Confirmed:');
    setText((text) => text.replace(line, () => answered));
    byId('tab-questions').focus();
  };
  return element('form', { class: 'question', submit }, element('label', { for: `guess-${index}` }, why), box, element('div', {}, element('button', {}, say('confirm'))));
}

const listed = (title, items = []) => items.length > 0 && [element('h2', {}, say(title)), element('ul', {}, items.map((item) => element('li', {}, item)))];

export function showQuestions(text, made, setText) {
  const lines = text.split(/\r?\n/);
  const typed = new Map([...byId('questions').querySelectorAll('input')].map((box) => [box.defaultValue, box.value]));
  refill(byId('questions'), [
    element('p', {}, say(hasQuestions(text) ? 'questions' : 'no-questions')),
    lines.map((line, index) => GUESS.test(line) && question(line, index, setText)),
    listed('taken', made.taken),
    listed('unused', lines.flatMap((line) => /^# Not used: (.*)/.exec(line)?.[1] ?? [])),
  ]);
  byId('questions').querySelectorAll('input').forEach((box) => { box.value = typed.get(box.defaultValue) ?? box.value; });
}
