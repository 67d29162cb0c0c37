import { byId } from './dom.js';

const tabs = [...byId('tabs').children];
const panelOf = (tab) => tab.getAttribute('aria-controls');

export function showTab(name) {
  for (const tab of tabs) {
    const chosen = panelOf(tab) === name;
    tab.setAttribute('aria-selected', chosen);
    tab.tabIndex = chosen ? 0 : -1;
    byId(panelOf(tab)).hidden = !chosen;
  }
}

tabs.forEach((tab, index) => {
  tab.addEventListener('click', () => showTab(panelOf(tab)));
  tab.addEventListener('keydown', (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) {
      const next = tabs.at((index + step) % tabs.length);
      next.click();
      next.focus();
    }
  });
});
