## What kind of number a value is.

basis-observed = Observed
basis-derived = Derived
basis-assumed = Assumed
basis-modelled = Modelled
basis-what-if = What-if
basis-and-whom = { $basis }: { $whom }
parts-rounded = The parts are rounded, so they do not add up exactly.

## What was wrong with a link or a call.

link-too-long = The link is far too long, so only its start was read.
link-no-figure = There is no figure “{ $name }”, so this is { $id }.
link-no-parameter = { $name }={ $value } is not a parameter of this figure.
link-no-control = controls={ $value } is not a control of this figure.
link-no-exercise = This figure has no exercise “{ $value }”.
link-no-step = tour={ $value } is not a step of the tour on this figure.
link-no-theme = theme={ $value } should be light or dark.
link-not-one = { $name }={ $value } should be 1.
link-repeated = { $name }={ $value } is repeated later in the link.
link-not-a-number = { $name }={ $value } is not a number.
link-outside = { $name }={ $value } is outside { $low } to { $high }.
link-ambiguous = { $name }={ $value } is ambiguous: write { $thousands } or { $decimal }.
link-not-offered = { $name }={ $value } is not one of: { $options }.
link-unknown-item = In { $name }, “{ $value }” is not a code or a name that this figure knows.
link-too-many = { $name } takes { $most } at most, so the rest were left out.
link-unusable = { $name }={ $value } cannot be used. { $lack }
link-more-problems =
    { $count ->
        [one] There was one more.
       *[other] There were { $count } more.
    }
call-no-parameter = { $name } is not a parameter of { $id }.
stored-unknown-format = The stored table is not in a format that this version of Nuptia knows.
stored-damaged = The stored table is damaged at line { $line }.

## Controls.

param-view = View
    .help = Which charts are shown.
compare-none = Nothing
typed-outside = Type a number from { $low } to { $high }.
typed-ambiguous = That comma is ambiguous. Type { $thousands } or { $decimal }.
notice-preset-outside = { $label } would be { $wanted }, which is out of its range, so it starts at the nearest end.
exercise-setting = { $label }: { $value }.

## The user's populations, and what a figure needs of one.

population-own = { $name } (your data)
population-unnamed = My data
population-lacks = To show { $name }, this figure needs { $table }.
population-lacks-columns = To show { $name }, this figure needs { $table }; the columns missing are { $columns }.
need-rates = three of W, rw, ru, asfr and bw in one row, or women and births by status
need-separate-sources = W, rw, asfr and bw, each measured and not derived
need-marital-rates = the column rw, or married women and their births
need-states = the columns status, women and births
need-nuptiality = a column of proportions single or ever married, or of age at first union
need-pattern = proportions single or ever married, from the teens to the late forties
need-survivors = a life table of women
need-asfr = birth rates by age, or women and births, from 20 or younger to 40 or older
need-duration-rates = birth rates of wives by age and by duration of marriage

## Exports.

export-pair = { $label }: { $value }
export-value = { $label }: { $value } ({ $standing })
export-pairs = { $pairs }.
export-ghost = Grey marks show the baseline.
export-source = { $source }.
export-sources = Source: { $sources } Drawn with Nuptia.
export-citation = Nuptia, “{ $title }” (interactive figure), { $address }. Based on: { $sources }.
# Five headings, between commas.
export-csv-head = Quantity,Value,Unit,Basis,About
export-csv-note = Note
export-csv-source = Source
