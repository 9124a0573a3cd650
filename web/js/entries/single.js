// nuptia.html: everything is in the document.

import { startEngine } from "../engine.js";
import { carriedIn } from "../files.js";
import { fromSingleFile } from "../importer/load.js";
import { inCourse } from "../lessons/scorm.js";
import { startSite } from "../site.js";

// Taken before anything changes the document, for "Save as one file".
const page = `<!doctype html>\n${document.documentElement.outerHTML}`;
const file = carriedIn(CARRIED);

startSite({
  language: startEngine(file),
  file,
  importer: () => fromSingleFile(file),
  course: inCourse,
  singleFile: async () => page,
});
