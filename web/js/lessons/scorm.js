// A lesson inside a course system, by SCORM 1.2: it resumes there, and reports completion, score and answers.

/** @import { Learner, Progress } from "../types.js" */

/**
 * @typedef {object} Api
 * @property {(nothing: "") => string} LMSInitialize
 * @property {(nothing: "") => string} LMSCommit
 * @property {(nothing: "") => string} LMSFinish
 * @property {(name: string) => string} LMSGetValue
 * @property {(name: string, value: string) => string} LMSSetValue
 */

/** The standard's limits, in characters. */
const SUSPEND_DATA = 4096;
const FEEDBACK = 255;
/** Typing changes the answers at every key. */
const PAUSE = 1000;
const TYPES = { number: "numeric", choice: "choice", line: "performance", text: "fill-in" };

/**
 * @param {(Window & { API?: Api }) | null} frame
 * @returns {Api | undefined}
 */
function findApi(frame) {
  for (; frame; frame = frame === frame.parent ? null : frame.parent) {
    try {
      if (frame.API) return frame.API;
    } catch {
      // A frame of another origin. The course may be above it.
    }
  }
}

/**
 * Answers as `suspend_data`: `1.` and JSON of their keys' common start, and of the rest. Course systems hold
 * this form. If they do not fit, the longest are cut short.
 * @param {Record<string, string>} answers
 */
export function suspended(answers) {
  const entries = Object.entries(answers).filter(([key]) => key.startsWith("lesson."));
  const book = entries[0]?.[0].replace(/[^/]*$/, "") ?? "";
  const own = entries.filter(([key]) => key.startsWith(book));
  for (let most = SUSPEND_DATA; ; most = Math.floor(most * 0.9)) {
    const short = own.map(([key, text]) => [
      key.slice(book.length),
      text.length <= most ? text : `${pieces(text, most)[0] ?? ""}…`,
    ]);
    const data = `1.${JSON.stringify([book, Object.fromEntries(short)])}`;
    if (data.length <= SUSPEND_DATA || most === 0) return data;
  }
}

/** @type {(data: string) => Record<string, string>} */
export function resumed(data) {
  try {
    const [book, answers] = JSON.parse(data.replace(/^1\./, ""));
    return Object.fromEntries(
      Object.entries(answers).map(([key, text]) => [book + key, `${text}`]),
    );
  } catch {
    return {};
  }
}

/** @type {(text: string, most: number) => string[]} No character is divided. */
function pieces(text, most) {
  const all = [""];
  for (const letter of text) {
    if (all[all.length - 1].length + letter.length > most) all.push("");
    all[all.length - 1] += letter;
  }
  return all;
}

/** @param {number} milliseconds */
function timespan(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":");
}

/** @returns {Learner | undefined} Nothing outside a course system. */
export function inCourse() {
  const api = findApi(window) ?? findApi(window.opener);
  // Some systems give true, and not the text that the standard asks for.
  /** @param {unknown} result */
  const worked = (result) => `${result}` === "true";
  if (!api || !worked(api.LMSInitialize(""))) return undefined;

  const answers = resumed(api.LMSGetValue("cmi.suspend_data"));
  let isDone = /^(completed|passed|failed)$/.test(api.LMSGetValue("cmi.core.lesson_status"));
  let [reaches, ended, timer] = [true, false, 0];
  /** Each step's answer as last reported. @type {Map<number, string> | undefined} */
  let reported;
  /** @type {(name: string, value: string | number) => unknown} */
  const set = (name, value) => api.LMSSetValue(`cmi.${name}`, `${value}`);

  const commit = () => {
    clearTimeout(timer);
    set("core.session_time", timespan(performance.now()));
    reaches = [set("suspend_data", suspended(answers)), api.LMSCommit("")].every(worked);
  };

  /** @param {Progress["answers"][number]} answer */
  const record = ({ step, kind, response, correct, right }) => {
    /** @param {string} text */
    const written = (text) => (kind === "choice" ? "abcdefghi"[Number(text) - 1] : text);
    // A written answer that is too long for one record goes on in the next.
    pieces(written(response).replace(/\s+/g, " "), FEEDBACK).forEach((piece, part) => {
      const at = `interactions.${Number(api.LMSGetValue("cmi.interactions._count")) || 0}`;
      set(`${at}.id`, part ? `step${step}_part${part + 1}` : `step${step}`);
      set(`${at}.type`, TYPES[kind]);
      set(`${at}.time`, new Date().toTimeString().slice(0, 8));
      if (correct) set(`${at}.correct_responses.0.pattern`, written(correct));
      set(`${at}.student_response`, piece);
      set(`${at}.result`, right === null ? "neutral" : right ? "correct" : "wrong");
    });
  };

  if (!isDone) set("core.lesson_status", "incomplete");
  set("core.exit", "suspend");
  addEventListener("pagehide", finish);
  function finish() {
    if (ended) return;
    commit();
    ended = true;
    api?.LMSFinish("");
  }

  let last = "";
  return {
    step: api.LMSGetValue("cmi.core.lesson_location").match(/^\d{1,3}$/)?.[0],
    answers: () => answers,
    remember(key, text) {
      if (text) answers[key] = text;
      else delete answers[key];
      clearTimeout(timer);
      if (!ended) timer = window.setTimeout(commit, PAUSE);
    },
    answersGoTo: () => (reaches && !ended ? "course" : "nowhere"),
    report({ step, done, right, marked, answers }) {
      if (ended || last === (last = JSON.stringify([step, answers]))) return;
      // What a resumed lesson opens with was reported when it was answered.
      answers.filter((one) => reported && reported.get(one.step) !== one.response).forEach(record);
      reported = new Map(answers.map((one) => [one.step, one.response]));
      set("core.lesson_location", step);
      if (marked > 0 && answers.length > 0) {
        set("core.score.min", 0);
        set("core.score.max", 100);
        set("core.score.raw", Math.round((100 * right) / marked));
      }
      if (done && !isDone) set("core.lesson_status", "completed");
      isDone ||= done;
      commit();
    },
  };
}
