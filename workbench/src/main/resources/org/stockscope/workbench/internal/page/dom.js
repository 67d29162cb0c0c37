// Builds the page's elements. Text only ever becomes a text node, so a user's text stays text.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      made.addEventListener(name, value);
    } else if (value !== false) {
      made.setAttribute(name, value === true ? '' : value);
    }
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

/** Fills a part of the page anew. What was open stays open, and the focus stays where it was. */
export function refill(parent, children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement.id : '';
  const open = new Map([...parent.querySelectorAll('details')].map((each) => [each.id, each.open]));
  parent.replaceChildren(...children.flat().filter(Boolean));
  parent.querySelectorAll('details').forEach((each) => { each.open = open.get(each.id) ?? each.open; });
  const again = focused && byId(focused);
  if (again) {
    again.focus({ preventScroll: true });
    again.select?.();
  }
}

/** Asks a question. It gives the name of the choice, or '' for Escape. */
export function choose(question, choices) {
  const dialog = byId('dialog');
  byId('dialog-text').textContent = question;
  refill(byId('dialog-choices'), Object.entries(choices).map(([value, text]) => element('button', { value }, text)));
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue), { once: true }));
}
