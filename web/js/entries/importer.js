// importer.js: the import dialog, loaded when it is first opened.

import * as importer from "../importer/index.js";

globalThis.nuptiaImporter = importer;
