# What the readers say. A message that starts in lower case follows a position, as in `reading-remark`.

## Positions and lists

reading-remark = { $position }: { $text }
reading-with-option = { $text } (Option `{ $option }`.)
reading-in-sheet = sheet { $name }
reading-in-row = row { $row }
reading-in-cell = row { $row }, column { $column }
reading-in-headed-cell = row { $row }, column { $column } ({ $heading })
reading-bare-column = column { $column }
reading-headings = the headings in row { $row }
reading-captions = the captions between the rows
reading-quoted = "{ $text }"
reading-and-more = { $shown } and { $more } more
reading-rows =
    { $count ->
        [one] row { $list }
       *[other] rows { $list }
    }
reading-as = { $what } as { $meaning }
reading-place-and-year = { $name } { $year }
reading-sum-of-total = { $place }, { $sum } of { $total }
reading-repeated = { $what }: { $places }.

## Questions

reading-which-member = it holds { $count } tables. Which should be read? Give the file again for each further one.
reading-no-such-sheet = there is no sheet { $wanted }, only { $names }.
reading-which-measure = what do the numbers measure? Nothing in the file settles it.
reading-which-sex = are these numbers of women? Nothing says that they are not of both sexes. If they are women's, say what they measure.
reading-only-girls = these are the births of girls alone, about half of all births. Use them all the same?
reading-some-births = these seem to be only some of the births, such as first births or those of one month. Use them all the same?
reading-of-cohorts = these are by the mother's year of birth, and not by calendar year. Use each cohort as if it were a year?
reading-girls-or-mothers = { $name } has only females, who may be the mothers or the newborn girls. Keep them only if they are the mothers.
reading-which-women = which label of { $name } means women?
reading-which-role = what should be done with { $name } ({ $labels })? Add up its labels only if they are the parts of one whole; otherwise keep one, or read them as places.
reading-which-part = which of { $labels } should be kept from { $name }?
reading-which-column = what does { $heading } measure? No other column holds the births.
reading-which-married = which labels of { $name } mean married? Say what { $label } is.
reading-overlapping-status = what is { $label } in { $name }? It may overlap the other statuses, and be counted twice.
reading-upper-bounds = ages must be in one column, such as 25-29. To read the lower bounds alone, mark { $name } as not used.
reading-which-year = the title speaks of { $first } to { $last }. Which year are the counts for? If they are a total of several years, set their scale too.
reading-year-to-join = which year is this table for? It cannot be joined to the others without one.
reading-which-decimal = does { $text } have three decimals, or a thousands separator? Choose the decimal mark.
reading-which-rate-unit = is { $name } per woman or per 1,000? Its largest value is { $most }. Correct it, or choose the unit.
reading-which-share-unit = is { $name } a proportion or a percentage? Its largest value is { $most }. Correct it, or choose the unit.
reading-unlikely-tfr = as read, the total fertility rate of { $place } is { $tfr }, which is hard to believe. Are the unit, the scale and the period right?
reading-unlikely-rate = as read, { $place } has { $rate } births per 1,000 women aged { $ages }, which is hard to believe. Are the unit, the scale and the period right?
reading-unlikely-births = as read, { $place } has only fractions of births. Are these counts, or are they rates, percentages or thousands?
reading-unlikely-ages = as read, { $place } has many births to women under 10 or over 60. Are these births, by the mother's age?

## Files that cannot be opened

reading-no-file = There is no file to read.
reading-bad-options = The options cannot be used: { $cause }.
reading-bad-year-option = The options cannot be used: `year` must be from 1000 to 2999.
reading-bad-scale-option = The options cannot be used: `scale` must be a positive number, such as 1000.
reading-too-large = the file is { $size } MB, and the limit is 200 MB. Download fewer places or years.
reading-limit =
    .unpacked = the file unpacks to more than the limit of 500 MB. Download fewer places or years.
    .cells = the file has more than the limit of 50 million cells. Download fewer places or years.
    .rows = the file has more than the limit of 5 million rows. Download fewer places or years.
    .row = the file has a row longer than the limit of 1 MB. Download fewer places or years.
    .columns = the file has more than the limit of 16,384 columns. Download fewer places or years.
    .dimensions = the file has more than the limit of 64 dimensions. Download fewer of them.
reading-empty-file = the file is empty.
reading-not-a-table = this is not a table. Use CSV, TSV, xlsx, xls, ods, JSON-stat or PC-Axis.
reading-zero-bytes = it holds zero bytes, so { reading-not-a-table }
reading-server-error = this is not a table but an error from the server, which says: { $message }
reading-unknown-encoding = { $name } is not an encoding.
reading-damaged = the file is damaged, cut short or locked with a password ({ $cause }).
reading-damage =
    .size = it is not the size that it claims
    .order = its cells are out of order
reading-not-a-workbook = this is not a workbook that can be read. Save it as xlsx or CSV.
reading-nested-archive = this is packed inside another file. Unpack that first.
reading-members = the archive holds { $count } files, and must hold from 1 to { $most }.
reading-no-sheets = the workbook has no sheets, and may be damaged.
reading-bad-json-stat = this is not valid JSON-stat: { $cause }.
reading-json-stat =
    .no-dimensions = it has no list of dimensions
    .categories = the categories of { $name } are damaged
reading-only-links = this JSON-stat collection holds only links to its datasets. Download one of them.
reading-bad-pc-axis = this PC-Axis file cannot be read: { $cause }.
reading-pc-axis =
    .no-data = it ends before its DATA
    .no-values = { $name } has no VALUES
    .size = its DATA has { $found } values, and its variables call for { $size }
    .text = its DATA has { $text }, which is not a number
    .key = a row of its DATA starts with { $key }, which is not in { $name }
    .short-row = the last row of its DATA is cut short

## Tables that cannot be used

reading-empty-table = the table is empty.
reading-open-quotation = a quotation mark is never closed.
reading-no-table = no table was found. It needs a row of headings, such as age, W, rw, ru, with rows of numbers below it.
reading-no-such-block = there is no block { $number }, only { $count }.
reading-no-values = there are no values below the header in row { $row }.
reading-long-row = the row has { $cells } cells but the header has { $width }. Is a heading missing, or does a number hold the separator?
reading-all-dropped = nothing is left without the labels that were to be dropped.
# "age" is a heading that the readers know, as is the word for age in any language of their lists.
reading-no-ages = no column of ages was found. Name one "age", or say which it is.
reading-no-ages-among = no column of ages was found among { $names }. Name one "age", or say which it is.
reading-of-men = this table is about men or boys, and Nuptia needs women. Download the table for women, or for births by the mother's age.
reading-of-both-sexes = this table is about both sexes together, and Nuptia needs women. Download the table for women.
reading-no-women = { $name } has { $labels } but no women, so the numbers are of men or of both sexes. Download women apart.
reading-too-many-statuses = { $name } has too many labels to be a marital status.
reading-too-many-own-statuses = there are more than 200 marital statuses.
reading-not-a-year = { $label } is not a year.
reading-not-an-age = { $label } is not an age or an age group, such as 25 or 25-29.
reading-not-a-number = { $text } is not a number.
reading-negative = the value { $value } is negative.
reading-impossibly-large = the value { $value } is impossibly large.
reading-count-as-percent = a count cannot be a percentage.
reading-above-all = a proportion cannot be above 100%.
reading-same-measure = this value, for age { $ages }, is a duplicate: it measures the same as { $there }.
reading-duplicate = this value, for age { $ages }, is a duplicate: it has the same population, year, age and status as { $there }.
reading-contradicts = this value, for age { $ages }, contradicts { $there }.
reading-not-additive = this value, for age { $ages }, is not a count, so it cannot be added to { $there }.
reading-files-disagree = this duplicate, for age { $ages }, contradicts { $there }. If the files are about different populations or years, say so.
reading-overlap = ages { $ages } overlap ages { $others } in { $there }.
reading-impossible-row = the columns contradict each other ({ $values }): { $cause }.
reading-contradictory-row = the columns contradict each other ({ $values }): one is { $percent }% from what the others imply. To compare sources, keep such rows.
reading-total-contradicts = the total { $total } contradicts its parts, which add up to { $sum }.
reading-births-without-women = there are { $births } births but no women.
reading-bad-infants = own children under one must be a whole number from 0 to 9.
reading-no-weight = the weight is missing.
reading-unions-need-single-years = ages at first union need single years of age.
reading-union-too-late = women aged { $age } cannot have had a union at a later age.
reading-bad-life-table = this is not a life table that can be used: { $cause }.
reading-bad-children-ever-born = these children ever born give no birth rates: { $cause }.
reading-nothing-usable = no row has a value that can be used.

## Notes on one file

reading-encoding = read as { $name } text.
reading-stray-bytes = some bytes are not UTF-8, as the rest is, and show as �.
reading-sheet = read sheet { $sheet }, one of { $count }.
reading-titled-sheet = read sheet { $sheet }, one of { $count }: { $title }
reading-blank-labels = blank labels repeat the ones above, in { $rows }.
reading-read-as = read { $list }.
reading-counted-as = counted { $list }.
reading-not-used = did not use { $names }.
reading-added-up = added up { $name }: { $parts }.
reading-measure-is = the numbers are read as: { $measure }.
reading-population-of-title = the population is { $country }, from the title.
reading-year-of-title = the year is { $year }, from the title.
reading-no-year-in = there is no year in { $rows }.
reading-periods = each period stands for its middle year: { $periods }.
reading-period-totals = each period's count is divided by its number of years.
reading-counted =
    .start = women were counted at the start of the year.
    .middle = women were counted at mid-year, or as a mean.
    .end = women were counted at the end of the year.
reading-lower-bounds = the numbers in { $name } are the lower bounds of groups.
reading-shared-bounds = each group in { $name } ends where the next one starts, so 20-25 is read as 20-24.
reading-date-as-ages = { $label } is { $ages }, which a spreadsheet turned into a date.
reading-dash-is-zero = a dash is read as zero.
reading-dash-is-unknown = a dash is read as unknown.
reading-decimal-is = the decimal mark is { $mark }, so { $text } is { $value }.
reading-scaled = counts are multiplied by { $scale }.
reading-unit-is =
    .per-woman = { $name } is read as per woman.
    .proportion = { $name } is read as a proportion from 0 to 1.
    .percent = { $name } is read as a percentage.
    .thousand = { $name } is read as per 1,000.
    .ten-thousand = { $name } is read as per 10,000.
    .hundred-thousand = { $name } is read as per 100,000.
reading-negative-parts = negative counts go into their sums as published, in { $rows }.
reading-unknown-values = values marked as unknown ({ $count }) stay unknown, as do sums that need them.
reading-nothing-dropped = it has none of the labels that were to be dropped.
reading-left-out-rows = left out { $rows }: { $why }.
reading-left-out-labels = left out { $labels } of { $name }: { $why }.
reading-left-out-labels-in = left out { $labels } of { $name } ({ $rows }): { $why }.
reading-why =
    .text = titles, notes or other text without values
    .totals = marked as totals
    .block = outside block { $number }, which was read
    .no-value = no value is known
    .only = only { $label } is kept
    .total = a total is never added to its parts
    .only-total = only the total of all ages was asked for
    .not-a-year = not a year
    .not-an-age = a total, or not an age
    .not-women = not about women
    .measure = not a measure that is used
    .status = not used, or part of another status
    .far-from-middle = the count nearest to the middle of each year is used
    .part-of-year = only part of a year
    .dropped = dropped as asked

## Notes on the whole reading

reading-own-children =
    .unique = Own children under one stand for a year's births, counting a mother once. Records outside ages 15-49 are left out.
    .multiple = Own children under one stand for a year's births, counting a mother once for each child. Records outside ages 15-49 are left out.
reading-nested-ages = Where a file has an age group and also its parts, only one of the two is used.
reading-straddling-ages = A wide age group that cuts through the others, such as under 18, is left out.
reading-five-year-groups = Single years of age are added into five-year groups.
reading-births-widened = Births are added into the age groups of the women.
reading-only-fertile-women = With no births to join them to, only women aged 15-49 are kept.
reading-mean-of-ends = Women are the mean of those of the same age at the start and at the end of the year.
reading-mean-of-cohort = Mothers' ages are those reached during the year: women are the mean of those a year younger at its start and those of that age at its end.
reading-mean-of-ages = Mothers' ages are those reached during the year: women are the mean of those of that age and those a year younger at mid-year.
reading-reached-needs-single-years = Mothers' ages are those reached during the year, but women are not in single years of age. They are joined as they stand, and so are half a year older than the mothers.
reading-open-groups = The women of an open age group are those of the years it stands for: 15-19 for under 20, 45-49 for 45 and over, and one year further out.
reading-statuses-reduced = Women and births have different statuses, so both are reduced to married and unmarried.
reading-unknown-status = Women and births of unknown status count in the totals, but not in W, rw, ru or bw.
reading-ever-married-derived = The proportions ever married are those of women who are not single, among those of known status.
reading-latest-year-kept = A population has one life table, one table of unions and one of durations: the latest year's is kept.
reading-durations-derived = Birth rates by duration are derived from children ever born, by differencing along cohorts.

## Notes that a list of places follows, as in `reading-repeated`

reading-no-women-found = No women were found for the births of
reading-no-births-found = Years with women but no births have no rows
reading-one-end = Women were counted at only one end of the year, which stands for all of it, in
reading-ages-do-not-fit = The women's ages do not fit the births of
reading-ages-short-of-total = The ages that were read do not add up to the file's total of births
reading-statuses-short-of-total = The marital statuses do not add up to their total in
reading-status-without-women = A status has births but no women, so W, rw and ru are unknown in
reading-negative-sum = A count is negative even when added up, and so unknown, in
reading-contradictory-rows = Left out, because their values contradict each other
reading-columns-disagree = The columns disagree by more than 2% in
reading-more-births-than-women = There are more births than women (are women in thousands?) in
reading-rounding-decides = Rounding decides the derived values in
reading-needs =
    .women = The share of births within marriage is known, but W, rw and ru also need women by age and marital status, for
    .births = The proportion married is known, but rw, ru and bw also need births by age and marital status, for
    .more = The contour needs births and women by marital status, or three of W, rw, ru, ASFR and bw, for

## What `readTable` and `writeTables` say of their arguments

reading-numbered-file = File { $number }
reading-not-a-file = { $name }: a file must be a Uint8Array, an ArrayBuffer, a string or {"{"} name, bytes {"}"}.
reading-options-not-an-object = The options must be a plain object.
reading-stopped = { $names }: the reader had to stop. A file is damaged, or too large for the memory.
reading-data-empty = data must be what readTable returns, or {"{"} rows {"}"}, with at least one row.
reading-data-not-an-array = data.{ $table } must be an array.
reading-data-row = data.{ $table }[{ $index }]: { $cause }.
reading-data-negative = { $name } must be zero or more, not { $value }
reading-data-not-whole = { $name } cannot be { $value }
reading-data-missing = { $name } is missing
reading-data-overlap = data.rows: in { $place }, ages { $ages } overlap ages { $others }.
