# The import dialog.

importer-title = Your data
importer-close = Close
importer-intro = Births and women by age and marital status, or the rates that come from them. Nothing leaves your browser.

## The ways in

importer-files = Choose files
    .drop = or drop them here
    .formats = CSV, TSV, xlsx, xls, ods, JSON-stat or PC-Axis. Births and women may be in separate files.
importer-paste = Paste cells
    .label = Cells copied from a spreadsheet, with their headings
    .use = Use these cells
importer-pasted = Pasted cells
importer-type =
    .title = Type a small table
    .kind = Kind of table
    .hint = A blank year repeats the one above. The headings are row 1.
    .cell = { $column }, row { $row }
    .no-room = These cells do not fit here. Use “Paste cells”.
    .use = Use this table
    .add-row = Add a row
importer-typed = Typed table
importer-typed-rates = Rates
    .table = Rates to type in
    .hint = Any three of the five in a row give the other two. W and bw are proportions or percentages; rw, ru and ASFR are per 1,000.
importer-typed-counts = Counts
    .table = Counts to type in
    .hint = Numbers of women, and of their births in one year.
importer-templates = Download a template
    .hint = CSV files with invented numbers to overwrite.

## A file, and questions about it

importer-question = One question
importer-samples = In the file:
importer-choose = Choose…
importer-another-sheet = Add another sheet
importer-remove-file =
    .shown = Remove
    .spoken = Remove { $name }
importer-columns-and-labels = Correct a column or a label
importer-cells-of = The cells of { $name }
importer-row = Row
importer-key =
    .value = Numbers read
    .label = Their labels
    .unused = Not used
importer-rows-shown =
    { $all ->
        [one] One row.
       *[other] Showing { $shown } of { $all } rows.
    }
importer-notes = Guesses made and rows left out

## What was read

importer-is-this-right = Is this right?
importer-loaded-before = Loaded before
importer-place-in-year = { $name }, { $year }
importer-place-in-years = { $name }, { $first } to { $last }
importer-subject =
    .births-by-status = Births to women in { $place }, by age and marital status
    .births = Births to women in { $place }, by age
    .rates-by-status = Birth rates of women in { $place }, by age and marital status
    .rates = Birth rates of women in { $place }, by age
    .women-by-status = Women in { $place }, by age and marital status
    .women = Women in { $place }, by age
    .ever-married = Women ever married in { $place }, by age
    .unions = Women in { $place }, by age and age at first union
    .survivors = A life table of women in { $place }
    .durations = Birth rates of married women in { $place }, by age and years married
importer-check =
    .tfr = TFR { $tfr }
    .partial-tfr = TFR { $tfr } at ages { $from } to { $to }
    .births = { $births } births
    .women = { $women } women
importer-read =
    .alone = { $subject }.
    .checked = { $subject }; { $check }.
    .in-year = { $subject }; { $check } in { $year }.
importer-others-named = Also read: { $names }.
importer-others-counted =
    { $count ->
        [one] One more population was read.
       *[other] { $count } more populations were read.
    }
importer-chart =
    .rates = Births per 1,000 women
    .births = Births at each year of age
    .women = Women at each year of age
    .married = Women married
    .within-marriage = Births within marriage
    .ever-married = Women ever married
    .unions = Women by age at first union
    .survivors = Survivors
    .durations = Births per 1,000 newly married
importer-title-in-year = { $title }, { $year }
importer-line =
    .all = All
    .married = Married
    .unmarried = Unmarried
importer-figures =
    { $count ->
        [0] No figure can show this yet
        [one] One figure can show this
       *[other] { $count } figures can show this
    }
importer-next-table =
    { $count ->
        [one] To unlock one more figure, add { $table }.
       *[other] To unlock { $count } more figures, add { $table }.
    }
importer-table =
    .births = births by the mother's age and marital status, for the same place and years
    .women = women by age and marital status, for the same place and years
    .both = births and women, each by age and marital status

## The rows

importer-rows = The rows that were read
    .legend = Rates are per 1,000 women. Italics are derived; a dash is unknown.
importer-unknown = –
importer-under = Under { $age }
importer-rates = Rates
    .export = Export rates as CSV
importer-counts = Counts by marital status
    .export = Export counts as CSV
importer-ever-married = Proportions ever married
    .export = Export proportions ever married as CSV
importer-unions = First unions
    .export = Export first unions as CSV
importer-survivors = Survivors
    .export = Export survivors as CSV
importer-durations = Rates by duration
    .export = Export rates by duration as CSV
importer-column =
    .population = Population
    .year = Year
    .age = Age
    .status = Status
    .women = Women
    .births = Births
    .w = Married (W)
    .bw = In marriage (bw)
    .ever-married = Ever married
    .age-at-union = Age at first union
    .survivors = Survivors
    .duration = Years married
    .rate = Births per 1,000
    .married-women = Married women
    .unmarried-women = Unmarried women
    .married-births = Births within marriage
    .unmarried-births = Births outside marriage

## The foot

importer-reading =
    { $count ->
        [one] Reading one file…
       *[other] Reading { $count } files…
    }
importer-progress = Reading
importer-cancel = Cancel
importer-cancelled = Reading was cancelled.
importer-unchanged = The data loaded before is unchanged.
importer-came-with-page = This data came with the page. New files will replace it.
importer-loaded =
    .shown = Your data is on the figure.
    .elsewhere = Your data is loaded, but the figure that is open cannot show it.
    .nowhere = Your data is loaded, but no figure can show it yet.
importer-show =
    .here = Show on the figure
    .there = Show on “{ $title }”
importer-remove = Remove my data
importer-not-loaded = The file reader could not be loaded. Check the connection, and try again.
importer-unreadable = { $name }: it is a folder, or has changed since it was chosen. Choose the file again.
importer-crashed = The reader stopped: a file is damaged, or too large for this browser's memory. Save the table as CSV and try that.
importer-not-taken = The tables were read, but the page could not take them. Try fewer places or years.
