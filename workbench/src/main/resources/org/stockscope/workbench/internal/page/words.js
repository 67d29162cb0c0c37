// The page's words and numbers, in the chosen language.

import { byId, element, refill } from './dom.js';
import { ask } from './server.js';

let words = {};

export const say = (name, ...values) => words[name].replace(/\{(\d)}/g, (slot, index) => values[index]);

export const withMark = (number) => String(number).replace('.', words['decimal-mark']);

/** A number that was typed with the language's mark, as YAML takes it. */
export const withPoint = (typed) => (words['decimal-mark'] === ',' && /^-?\d*,\d+(e-?\d+)?$/i.test(typed.trim()) ? typed.replace(',', '.') : typed);

/** Without a tag, the language is the last one chosen, or else the command's, or else the browser's. */
export async function speak(tag) {
  const chosen = tag || sessionStorage.getItem('language') || '';
  const answer = await ask('words', { language: chosen || navigator.language.split('-')[0], chosen });
  words = answer.words;
  sessionStorage.setItem('language', answer.language);
  document.documentElement.lang = answer.language;
  document.title = say('title');
  byId('home').title = say('home');
  document.querySelectorAll('[data-word]').forEach((each) => { each.textContent = say(each.dataset.word); });
  document.querySelectorAll('[data-label]').forEach((each) => each.setAttribute('aria-label', say(each.dataset.label)));
  refill(byId('language'), answer.languages.map((each) => element('option', { value: each.tag, selected: each.tag === answer.language }, each.name)));
}
