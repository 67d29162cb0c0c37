// What init made of the files, and each line that it marked GUESS. An answer rewrites that line.

import { byId, element, refill } from './dom.js';
import { say } from './words.js';

const GUESS = /^(\s*)(.*?)\s*# GUESS: (.*)$/;

export const hasQuestions = (text) => text.split(/\r?\n/).some((line) => GUESS.test(line));

function question(line, index, setText) {
  const [, indent, yaml, why] = GUESS.exec(line);
  const answer = () => {
    const typed = box ? box.value.replaceAll('\n', ' ') : '';
    const answered = typed === yaml ? line.replace('# GUESS:', '# Confirmed:') : `${indent}${typed}  # Corrected: ${why}`;
    setText((text) => text.replace(line, () => answered));
  };
  const submit = (event) => {
    event.preventDefault();
    answer();
    byId('tab-questions').focus();
  };
  const keydown = (event) => event.key === 'Enter' && submit(event);
  const box = yaml && element('textarea', { id: `guess-${index}`, rows: Math.ceil(yaml.length / 32), spellcheck: 'false', change: answer, keydown }, yaml);
  return element('form', { class: 'question', submit }, element('label', { for: `guess-${index}` }, why), box, element('div', {}, element('button', {}, say('confirm'))));
}

const listed = (title, items = []) => items.length > 0 && [element('h2', {}, say(title)), element('ul', {}, items.map((item) => element('li', {}, item)))];

export function showQuestions(text, made, setText) {
  const lines = text.split(/\r?\n/);
  const typed = new Map([...byId('questions').querySelectorAll('textarea')].map((box) => [box.defaultValue, box.value]));
  refill(byId('questions'), [
    element('p', {}, say(hasQuestions(text) ? 'questions' : 'no-questions')),
    lines.map((line, index) => GUESS.test(line) && question(line, index, setText)),
    listed('taken', made.taken),
    listed('unused', lines.flatMap((line) => /^# Not used: (.*)/.exec(line)?.[1] ?? [])),
  ]);
  byId('questions').querySelectorAll('textarea').forEach((box) => { box.value = typed.get(box.defaultValue) ?? box.value; });
}
