// Fields and sliders, from what the plugins declare. A value is YAML, and an empty field removes its key.

import { byId, element, refill } from './dom.js';
import { say, withMark, withPoint } from './words.js';

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const STEPS = 200;

/** A slider keeps its ends for as long as its value stays between them. */
const ends = new Map();
let setKey;
let shown = '';
let deferred = null;

export function fieldAt(fields, [name, ...rest]) {
  const field = fields?.find((each) => each.name === name);
  return rest.length === 0 ? field : fieldAt(field?.fields ?? field?.items, rest);
}

const idOf = (path) => `key-${path.join('.')}`;

/** Whether the field with the focus holds typing that has not been sent. */
export function isHalfTyped() {
  const { type, value, defaultValue, dataset } = document.activeElement;
  return byId('inputs').contains(document.activeElement) && !byId('text').contains(document.activeElement)
    && ['text', 'textarea'].includes(type) && value !== (dataset.sent ?? defaultValue);
}

/** Fields are not made anew under a hand that is dragging or typing. */
const isInUse = () => byId('form').contains(document.activeElement) && (document.activeElement.type === 'range' || isHalfTyped());

export function showForm(fields, change) {
  setKey = change;
  const made = element('div', {}, fields ? group(fields.filter(({ name }) => name !== 'language'), []) : element('p', {}, say('no-form')));
  const layout = location.hash + made.textContent + [...made.querySelectorAll('[id]')].map(({ id }) => id);
  deferred = layout !== shown && isInUse() ? fields : null;
  if (layout === shown) {
    made.querySelectorAll('input, select').forEach(takeValueOf);
  } else if (!deferred) {
    shown = layout;
    refill(byId('form'), [...made.children]);
  }
}

/** Where only values have changed the fields stay, so that a click on the next one is not lost. */
function takeValueOf(made) {
  const field = byId(made.id);
  const dragged = document.activeElement.type === 'range' && field.parentElement.contains(document.activeElement);
  if (!dragged && !(field === document.activeElement && isInUse())) {
    ['min', 'max', 'step', 'data-sent'].filter((name) => made.hasAttribute(name)).forEach((name) => field.setAttribute(name, made.getAttribute(name)));
    field.value = made.value;
  }
}

function group(fields, path) {
  const isMain = (field) => field.given || field.required;
  const made = (some) => some.map((field) => part(field, [...path, field.name]));
  const others = fields.filter((field) => !isMain(field));
  return [
    ...made(fields.filter((field) => isMain(field) && !field.fields && !field.items)),
    ...made(fields.filter((field) => isMain(field) && (field.fields || field.items))),
    others.length > 0 && element('details', { id: `more-${path.join('.')}` }, element('summary', { id: `open-${path.join('.')}` }, say('more-keys')), made(others)),
  ];
}

function part(field, path) {
  if (field.items && (field.types || field.given)) {
    return list(field, path);
  }
  if (field.fields) {
    return element('fieldset', {}, legend(field, path), contents(field, path));
  }
  if (field.types || field.choices) {
    return row(field.name, path, field.help, menu(path, field.types ?? field.choices, field.value, field.default || say('none'), (value) => setKey(path, value)));
  }
  return row(field.name + (field.unit ? ` (${field.unit})` : ''), path, field.help, ...inputs(field, path));
}

function legend(field, path) {
  const name = field.label ?? field.name;
  const remove = { id: `remove-${path.join('.')}`, 'aria-label': say('remove-item', name), click: () => setKey(path, '') };
  return element('legend', {}, name, !field.required && path.join() !== 'data' && element('button', remove, say('remove')));
}

function contents(field, path) {
  const typePath = [...path, 'type'];
  return [
    field.types && row(say('type'), typePath, field.summary, menu(typePath, field.types, field.type, '', (value) => setKey(typePath, value))),
    field.alsoText && row('YAML', path, field.help, text(field, path)),
    ...group(field.fields, path),
  ];
}

function list(field, path) {
  const next = [...path, String(field.items.length)];
  const adding = field.types ? menu(next, field.types, '', say('add'), (type) => setKey(next, type)) : text({ default: say('add') }, next);
  adding.setAttribute('aria-label', say('add-to', field.name));
  return element('fieldset', {}, element('legend', {}, field.name), field.items.map((item) => part(item, [...path, item.name])), adding);
}

function row(label, path, help, ...controls) {
  controls[0].setAttribute('aria-describedby', `help-${path.join('.')}`);
  return element('div', { class: 'field' }, element('label', { for: idOf(path) }, label), controls, help && element('small', { id: `help-${path.join('.')}`, title: help }, help));
}

function menu(path, choices, chosen, empty, change) {
  return element(
    'select',
    { id: idOf(path), change: (event) => change(event.target.value) },
    empty && element('option', { value: '' }, choices.includes(empty) ? `${empty} (${say('default')})` : empty),
    choices.map((choice) => element('option', { selected: choice === chosen }, choice)),
  );
}

/** A title may hold a colon or a #. */
const asYaml = (words) => (/^[\p{L}\d _.-]*$/u.test(words) ? words : JSON.stringify(words));

function text(field, path) {
  const value = field.words ?? (NUMBER.test(field.value) ? withMark(field.value) : field.value ?? '');
  const change = ({ target }) => {
    target.dataset.sent = target.value;
    setKey(path, field.words === undefined ? withPoint(target.value) : asYaml(target.value));
  };
  return element('input', { type: 'text', id: idOf(path), value, 'data-sent': value, placeholder: NUMBER.test(field.default) ? withMark(field.default) : field.default ?? '', spellcheck: 'false', change });
}

/** A fraction such as 8/3 is a number too. */
function numberIn(value = '') {
  const parts = value.split('/').map((each) => each.trim());
  return parts.length <= 2 && parts.every((each) => NUMBER.test(each)) ? Number(parts[0]) / Number(parts[1] ?? 1) : NaN;
}

function inputs(field, path) {
  const box = text(field, path);
  const value = field.words === undefined ? numberIn(field.value || field.default) : NaN;
  const isYear = Number.isInteger(value) && value >= 1900 && value <= 2100;
  return Number.isFinite(value) && !field.whole && !isYear ? [box, slider(field, path, value, box)] : [box];
}

function endsOf(field, path, value) {
  const key = location.hash + idOf(path);
  const known = ends.get(key);
  if (!known || value < known[0] || value > known[1]) {
    const size = 10 ** Math.floor(Math.log10(Math.abs(value) || 0.3));
    const reach = size * Math.ceil((3 * (Math.abs(value) || 0.3)) / size);
    ends.set(key, [Math.max(field.least ?? -Infinity, value < 0 ? -reach : 0), Math.min(field.most ?? Infinity, reach)]);
  }
  return ends.get(key);
}

function slider(field, path, value, box) {
  const [least, most] = endsOf(field, path, value);
  const step = Number((10 ** Math.floor(Math.log10(((most - least) / STEPS) * 5))).toPrecision(1));
  let waits = false;
  const input = ({ target }) => {
    box.value = withMark(target.value);
    box.dataset.sent = box.value;
    if (!waits) {
      waits = true;
      setKey(path, () => {
        waits = false;
        return target.value;
      });
    }
  };
  return element('input', {
    type: 'range',
    id: `slider-${path.join('.')}`,
    'aria-label': say('slider', field.name),
    min: field.openBelow && least === field.least ? least + step : least,
    max: field.openAbove && most === field.most ? most - step : most,
    step,
    value,
    input,
  });
}

byId('form').addEventListener('focusout', (event) => {
  if (deferred && !byId('form').contains(event.relatedTarget)) {
    setTimeout(() => deferred && showForm(deferred, setKey));
  }
});
