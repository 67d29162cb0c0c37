// Talks to the workbench. Its addresses are relative to the page's, which holds the token.

import { byId } from './dom.js';

export const pause = (milliseconds) => new Promise((resolve) => { setTimeout(resolve, milliseconds); });

/** It tries until there is an answer, so that no edit is dropped. */
export async function ask(action, values = {}, body = '') {
  const query = new URLSearchParams({ language: document.documentElement.lang });
  for (const [name, value] of Object.entries(values)) {
    query.delete(name);
    [value].flat().forEach((each) => query.append(name, each));
  }
  for (;;) {
    try {
      const answer = await (await fetch(`${action}?${query}`, { method: 'POST', body })).json();
      byId('offline').hidden = true;
      return answer;
    } catch {
      byId('offline').hidden = false;
      await pause(2000);
    }
  }
}
