// A lesson's one file, as a SCORM 1.2 package. `web/js/lessons/scorm.js` is what then runs in it.

import { strToU8, zipSync } from "fflate";

/** The standard's limit on a title. */
const TITLE = 200;

/** @param {string} text XML cannot hold control characters at all. */
const escape = (text) =>
  text.replace(/\p{Cc}/gu, " ").replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`);

/**
 * @param {string} title
 * @param {string} id Letters and digits.
 * @param {string} page
 */
export function scormPackage(title, id, page) {
  const name = escape([...title].slice(0, TITLE).join("") || "Nuptia");
  const manifest = `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="nuptia-${id}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="lesson" identifierref="page" isvisible="true">
        <title>${name}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
  const zip = zipSync({ "imsmanifest.xml": strToU8(manifest), "index.html": strToU8(page) });
  return new Blob([/** @type {Uint8Array<ArrayBuffer>} */ (zip)], { type: "application/zip" });
}
