const browser = [
  'DOMParser', 'DOMPoint', 'ResizeObserver', 'URLSearchParams', 'clearTimeout', 'document', 'fetch', 'location', 'navigator', 'performance',
  'queueMicrotask', 'reportError', 'sessionStorage', 'setTimeout', 'window',
];
const rules = [
  'curly', 'eqeqeq', 'no-dupe-keys', 'no-eval', 'no-implied-eval', 'no-shadow', 'no-undef', 'no-unreachable', 'no-unused-vars', 'no-var', 'prefer-const',
];

export default [{
  languageOptions: { globals: Object.fromEntries(browser.map((name) => [name, 'readonly'])) },
  rules: {
    ...Object.fromEntries(rules.map((rule) => [rule, 'error'])),
    // A user's text must never be parsed as markup.
    'no-restricted-properties': ['error', ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property }))],
  },
}];
