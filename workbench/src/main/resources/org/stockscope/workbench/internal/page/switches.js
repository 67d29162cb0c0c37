// One click leaves out an index, or the values that a warning names. It sets a key, like any other edit.

import { byId, element, refill } from './dom.js';
import { fieldAt } from './form.js';
import { say } from './words.js';

const itemsAt = (form, key) => fieldAt(form, ['data', key])?.items ?? [];

/** Those that the experiment lists, and those that only its Lowestoft set has. */
function indicesIn(form, inUse) {
  const listed = ['surveys', 'cpue'].flatMap((key) => itemsAt(form, key).map((item) => ({
    name: fieldAt(item.fields, ['name'])?.given || key === 'surveys' ? item.label : fieldAt(item.fields, ['column'])?.value || item.label,
    used: fieldAt(item.fields, ['use'])?.value !== 'false',
    change: (used) => [['data', key, item.name, 'use'], used ? '' : 'false'],
  })));
  const ofSet = fieldAt(form, ['data', 'lowestoft'])?.given ? inUse.filter((name) => !listed.some((each) => each.name === name)) : [];
  const next = ['data', 'surveys', String(itemsAt(form, 'surveys').length)];
  return [...listed, ...ofSet.map((name) => ({ name, used: true, change: () => [next, `{name: ${JSON.stringify(name)}, use: false}`] }))];
}

export function showSwitches(form, { surveys = [], flagged = [] }, setKeys) {
  const indices = indicesIn(form, surveys);
  const omitted = itemsAt(form, 'omit');
  const omit = (index) => ['data', 'omit', String(index)];
  refill(byId('switches'), [
    indices.length > 0 && element('p', {}, element('strong', {}, say('surveys')), indices.map(({ name, used, change }) => element(
      'label', {}, element('input', { type: 'checkbox', id: `use-${name}`, checked: used, change: (event) => setKeys([change(event.target.checked)]) }), ' ', name,
    ))),
    flagged.length > 0 && element('details', { id: 'flagged', open: flagged.length <= 2 }, element('summary', {}, `${say('flagged')} (${flagged.length})`), flagged.map(({ text, omissions }, index) => element(
      'p',
      { class: 'question' },
      element('button', { id: `omit-${index}`, click: () => setKeys(omissions.map((each, more) => [omit(omitted.length + more), each])) }, say('leave-out')),
      text,
    ))),
    omitted.map((item, index) => element(
      'p',
      {},
      element('strong', {}, say('left-out')),
      ' ',
      element('code', {}, item.value),
      ' ',
      element('button', { id: `restore-${index}`, click: () => setKeys([[omitted.length > 1 ? omit(index) : ['data', 'omit'], '']]) }, say('put-back')),
    )),
  ]);
}
