// Runs in the page, next to the adapter bundle (global `adapter`). Knows nothing of React.
import { PROBE, createWorkload } from './workloads.mjs';

const root = document.getElementById('root');
const selectors = {
  control: 'input:not([type=submit], [type=hidden]), select',
  submit: '[type=submit]',
  add: '[data-bench=add]',
  remove: '[data-bench=remove]',
  ...window.adapter?.selectors,
};
const problems = [];
const submitted = [];
let workload, handle, probe;

window.confirm = () => true; // JSON Forms asks before it deletes a row
addEventListener('error', (event) => problems.push(event.message));
addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
addEventListener('securitypolicyviolation', (event) =>
  problems.push(`CSP ${event.effectiveDirective} ${event.blockedURI}`),
);

// A radio group counts once (SurveyJS turns a boolean into two radios when space runs out).
const controls = () =>
  [...root.querySelectorAll(selectors.control)].filter(
    (control, i, all) => control.type !== 'radio' || control.name !== all[i - 1]?.name,
  );

// Code called directly from DevTools is exempt from CSP, so all work starts in a page task.
const inTask = (fn) => new Promise((resolve) => setTimeout(resolve)).then(fn);

window.bench = {
  prepare(name, filled) {
    workload = createWorkload(name, filled);
    workload.schema = adapter.prepare?.(workload);
  },

  /** Resolves with the milliseconds from the call to "all controls in the DOM, layout done". */
  mount: (timeout) =>
    inTask(
      () =>
        new Promise((resolve, reject) => {
          const observer = new MutationObserver(() => {
            if (controls().length < workload.controls) return;
            root.getBoundingClientRect(); // forces layout
            resolve(performance.now() - start);
            observer.disconnect();
          });
          observer.observe(root, { childList: true, subtree: true });
          setTimeout(() => reject(new Error(`only ${controls().length} controls rendered`)), timeout);
          const start = performance.now();
          handle = adapter.mount(root, workload, (values) => submitted.push(values));
        }),
    ),

  click: (name) => inTask(() => root.querySelector(selectors[name]).click()),

  goLive: () => inTask(() => void handle?.enableLiveValidation?.()),

  focusProbe() {
    probe = [...root.querySelectorAll('input')].find((input) => input.value.startsWith(PROBE));
    probe.scrollIntoView({ block: 'center', behavior: 'instant' });
    probe.focus();
    probe.setSelectionRange(probe.value.length, probe.value.length);
  },
  selectProbe: () => probe.select(),
  blur: () => inTask(() => document.activeElement.blur()),
  frame: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),

  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- proves that the policy forbids it
  evalAllowed: () => inTask(() => new Function('return true')()).catch(() => false),

  state: () => ({
    controls: controls().length,
    elements: root.querySelectorAll('*').length,
    firstValue: controls()[0]?.value,
    probeValue: probe?.value,
    errorsShown:
      root.querySelectorAll('[aria-invalid=true]').length ||
      (root.textContent.match(/required|fewer than/gi)?.length ?? 0),
    submits: submitted.length,
    problems: [...new Set(problems)],
  }),
  lastSubmitted: () => JSON.stringify(submitted.at(-1)),
};
