// One open experiment. Its text is the only state: the form, the questions and the switches all change that text.

import { byId, choose } from './dom.js';
import { goToLine, markFaults, onTyping, showText, typedText } from './editor.js';
import { fieldAt, isHalfTyped, showForm } from './form.js';
import { hasQuestions, showQuestions } from './questions.js';
import { clearRun, run, saveResults, settled, showFaults, stop } from './runs.js';
import { ask } from './server.js';
import { showSwitches } from './switches.js';
import { showTab } from './tabs.js';
import { say, speak } from './words.js';

const TYPING_PAUSE = 250;

let file = null;
let found = {};
let queue = Promise.resolve();
let typing = 0;
let waiting = 0;

/** Changes are made one after the other, each on the text that the one before has left. */
function inTurn(work) {
  const count = (more) => {
    waiting += more;
    byId('bench').ariaBusy = waiting > 0;
  };
  count(1);
  queue = queue.then(work).catch(reportError).finally(() => count(-1));
  return queue;
}

function take(answer) {
  Object.assign(file, { text: answer.text, base: answer.base, form: answer.form });
  byId('unsaved').hidden = !answer.unsaved;
  byId('revert').disabled = !answer.unsaved;
  showForm(file.form, setKey);
  showQuestions(file.text, JSON.parse(sessionStorage.getItem(file.path)) ?? {}, setText);
}

function refuse(faults = []) {
  markFaults(faults);
  showFaults(faults, (line) => {
    showTab('text');
    goToLine(line);
  });
}

function rerun(afterwards) {
  run(file, (answer) => {
    found = answer.faults ? { surveys: found.surveys } : answer;
    refuse(answer.faults);
    showSwitches(file.form, found, setKeys);
    queueMicrotask(() => afterwards?.());
  });
}

async function edit(values, text) {
  const before = typedText();
  const answer = await ask('edit', { path: file.path, base: file.base, ...values }, text ?? before);
  if (answer.text === undefined) {
    stop();
    refuse(answer.faults);
    return;
  }
  // What was typed in the meantime has its own turn.
  if (typedText() === before) {
    showText(answer.text);
  }
  take(answer);
  await followLanguage();
  rerun();
}

/** A slider gives its value as a function, so that only the latest counts. */
function setKey(key, value) {
  return inTurn(async () => {
    await settled();
    await edit({ key, value: typeof value === 'function' ? value() : value });
  });
}

const setKeys = (changes) => changes.forEach(([key, value]) => setKey(key, value));

const setText = (change) => inTurn(() => edit({}, change(typedText())));

function sendTyped() {
  if (typing) {
    clearTimeout(typing);
    typing = 0;
    inTurn(() => edit({}));
  }
}

const languageOfFile = () => fieldAt(file.form, ['language'])?.value;

async function followLanguage() {
  const tag = languageOfFile();
  if (tag !== document.documentElement.lang && [...byId('language').options].some(({ value }) => value === tag)) {
    await speak(tag);
    take(await ask('open', { path: file.path }));
  }
}

/** The file holds the page's language, so that the command line writes the same report. */
async function keepLanguage() {
  const tag = document.documentElement.lang;
  if (file.form && (languageOfFile() || 'en') !== tag) {
    await edit({ key: ['language'], value: tag === 'en' ? '' : tag });
  }
}

async function load(values) {
  const answer = await ask('open', { path: file.path, ...values });
  if (answer.text !== undefined) {
    showText(answer.text, true);
    take(answer);
  }
  return answer;
}

/** It gives the faults that keep a file from being opened, if there are any. */
export async function openBench(path) {
  file = { path };
  const answer = await load({});
  if (answer.text === undefined) {
    file = null;
    return answer.faults;
  }
  await followLanguage();
  byId('name').textContent = path;
  ['bench', 'actions'].forEach((id) => { byId(id).hidden = false; });
  showTab(hasQuestions(file.text) ? 'questions' : 'form');
  await clearRun();
  rerun();
  return null;
}

export async function closeBench() {
  sendTyped();
  await queue;
  if (file) {
    stop();
  }
  file = null;
  found = {};
  byId('name').textContent = '';
  ['bench', 'actions', 'unsaved'].forEach((id) => { byId(id).hidden = true; });
  showSwitches([], found, setKeys);
  refuse();
}

export const changeLanguage = () => inTurn(async () => {
  await keepLanguage();
  await edit({});
});

async function revert() {
  await load({ discard: true });
  rerun();
}

async function save(overwrite) {
  await keepLanguage();
  const answer = await ask('save', { path: file.path, base: file.base, overwrite }, typedText());
  if (answer.text === undefined) {
    refuse(answer.faults);
  } else if (answer.changedOnDisk) {
    const choice = await choose(say('changed-on-disk'), { cancel: say('cancel'), theirs: say('load-theirs'), mine: say('overwrite') });
    await { theirs: revert, mine: () => save(true) }[choice]?.();
  } else {
    take(answer);
    saveResults(file, refuse, rerun);
  }
}

function saveInTurn() {
  sendTyped();
  inTurn(() => save(false));
}

onTyping(() => {
  clearTimeout(typing);
  typing = setTimeout(sendTyped, TYPING_PAUSE);
});
byId('save').addEventListener('click', saveInTurn);
byId('again').addEventListener('click', () => rerun());
byId('revert').addEventListener('click', async () => {
  if (await choose(say('revert-question'), { cancel: say('cancel'), revert: say('revert') }) === 'revert') {
    inTurn(revert);
  }
});
document.addEventListener('keydown', (event) => {
  if (file && event.key === 's' && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    document.activeElement.blur();
    saveInTurn();
  }
});
window.addEventListener('beforeunload', (event) => {
  if (waiting > 0 || isHalfTyped()) {
    event.preventDefault();
  } else if (typing) {
    navigator.sendBeacon(`edit?${new URLSearchParams({ path: file.path, base: file.base })}`, typedText());
  }
});
