## The site

page-title = { $figure } · Nuptia
page-motto = How marriage shapes fertility
page-site = Site
page-language = Language
page-figures = Figures
page-all-figures = All figures
page-tour = Tour
page-glossary = Glossary
page-all-terms = All terms
page-colophon = Nuptia is free software. It sends nothing anywhere: every number is worked out in your browser.
page-translations = The Spanish and Japanese are model-written, and have not yet been read by a native speaker. To correct them or add a language, edit the text files in the folder “locales” of Nuptia's source, as docs/languages.md describes.

## A figure

page-link-ignored = Part of this link was ignored: { $faults }
page-change-from-baseline = Change from the baseline
page-the-point = The point. Arrow keys move it.
page-the-marks = The marks. Arrow keys step through them.
page-the-marks-to-pick = The marks. Arrow keys step through them, and Enter picks one.
page-tables-failed = The tables of this figure could not be loaded. Check the connection.
page-try-again = Try again
page-formula = Formula
page-tables = Tables
page-sources = Sources and caveats
page-standing = { $caption }.
page-note = Note

## Controls

page-more-settings = More settings
page-presets = Presets
page-play = Play
    .spoken = Play the years
page-pause = Pause
    .spoken = Pause the years
# What a screen reader calls the box beside a slider.
page-typed = { $name }, typed
page-search = Type a name
page-remove = Remove { $name }
page-no-match = Nothing matches “{ $query }”.
page-replaces-first =
    { $most ->
        [one] One can be shown, so a new one replaces it.
       *[other] { $most } can be shown, so a new one replaces the first.
    }

## The buttons under a figure

page-reset = Reset
page-pin = Pin as baseline
page-unpin = Unpin baseline
page-your-data = Your data
page-present = Present
page-stop-presenting = Stop presenting
page-presenting-keys = 1-9 pick a slider · ← → move it · Page Up and Down change figure · Q question · A reveal · F formula · V view · Y play years · B pin baseline · R reset · Esc leave
page-sources-and-table = Sources and table
page-open-in-nuptia = Open in Nuptia

## Exercises and the tour

page-exercises = Predict, then try
page-try-it = Try it
page-tour-step = { $number } of { $count }: { $title }
page-back = Back
page-next = Next
page-finish = Finish

## Dialogs

page-close = Close
page-did-not-work = That did not work: { $why }
page-colours = Colours
page-light = Light
page-dark = Dark
page-readers-own = The reader's own

page-export = Export
    .title = Export this figure
page-save-svg = Save SVG
    .help = Sharp at any size, with its title, values and sources.
page-save-png = Save PNG
    .help = The same, as a picture for slides.
page-save-csv = Save CSV
    .help = Every number, for a spreadsheet.
page-save-one-file = Save as one file
    .help = The live figure, for students to download and open. It needs no network.
page-copy-link = Copy link
    .help = Opens the figure as it is now.
page-copy-citation = Copy citation
    .help = With the link and the sources.
page-print = Print
    .help = A handout with the exercises.

page-embed = Embed
    .title = Embed this figure
page-controls-to-show = Controls to show
page-preview = Preview
page-copy-for = Copy for { $host }
page-snippet-for = { $host } snippet
page-for-html = Plain HTML
    .help = Paste it anywhere in a page.
page-for-canvas = Canvas
    .help = Paste it in the HTML editor of a page. Canvas resizes the frame to fit.
page-for-moodle = Moodle
    .help = Paste it in the source code view of a Page or a text area.
page-for-quarto = Quarto
    .help = Paste it in a .qmd file. It also works in self-contained output.
