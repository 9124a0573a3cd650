## What the scripts in web/js say. They have no Fluent of their own, so a message here holds only text
## and slots.

host-title = Nuptia: how marriage shapes fertility
host-description = Live figures on how marriage shapes fertility, for teaching and for your own data.

## The language's own name for the menu, and what a reader whose browser prefers it is offered.

host-language-name = English
host-language-offer = Read this page in English
host-no-language = lang={ $value } is not one of: { $options }.
host-language-not-loaded = The language could not be loaded, so this is in English. Check the connection, and try again.

## When the figure cannot run

host-scripts-off = This is a still picture. It needs JavaScript to move, and JavaScript is off.
host-saved-still = This is a still picture, because JavaScript is off here. For the live figure, download this file and open it in your browser.
host-still = This is a still picture.
host-not-drawn = This figure cannot be drawn here.
host-needs-wasm = It needs WebAssembly, which this browser or the page's security policy has blocked, or which failed to load.
host-too-old = This browser is too old for the live figure, which needs Chrome or Edge 109, Firefox 121, Safari 16.4, or a later version.
host-open-on-site = Open it on its own site.
host-crashed = Nuptia has hit a fault of its own and stopped. Reload to go on. This link holds the state it was in, to reopen or to report:
host-not-fetched = { $name } could not be loaded. Check the connection, and try again.
host-importer-not-loaded = The file reader could not be loaded. Check the connection, and try again.

## Saving and copying

host-saved = Saved { $name }.
host-copied = Copied.
host-close = Close
host-by-hand = Copy it by hand
host-by-hand-content = The content to copy
host-text-by-hand = A frame can block downloads. If none began, copy this text into a file named { $name }.
host-picture-by-hand = A frame can block downloads. If none began, right-click this picture.
host-clipboard-blocked = The clipboard is blocked here. The text is selected, ready to copy.
host-address-is-local = This address is local to your computer or network, so it will not work for students. Publish the site first, or use Export, then Save as one file.

## The user's tables

host-data-in-link = It travels inside the link.
host-data-in-tab = It is too large for a link, so it stays in this tab. To share it, use Export, then Save as one file.
host-data-not-kept = It is too large for a link, and this browser will not keep it past a reload. Use Export, then Save as one file.
host-data-removed = Your data is removed.
host-data-not-shared = Your data is too large for a link, so others will not see it. Use Export, then Save as one file.
host-data-left-behind = The data of this link was too large to travel in it, so this is the built-in example. Ask its author for the saved file.
host-data-too-long = The data in this link is longer than Nuptia ever writes, and was ignored.
host-data-unknown = The data in this link is in a format that this version does not know.
host-data-damaged = The data in this link is damaged or cut short, and was ignored.

## Lessons

host-lesson-unknown = There is no built-in lesson “{ $value }”. There are: { $options }.
host-lesson-left-behind = This lesson was too large to travel in its link. Ask its author for the saved file.
host-lesson-newer = The lesson in this link is in a format that this version does not know.
host-lesson-damaged = The lesson in this link is damaged or cut short. Ask its author for the link again, or for the saved file.
host-lesson-needs-script = This lesson needs JavaScript, which is off here. Download this file, and open it in your browser.
host-editor-not-loaded = The lesson editor could not be loaded. Check the connection, and try again.
