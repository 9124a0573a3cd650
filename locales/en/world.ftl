## The figure `world`.

world = Every country, as observed
    .intro = Marriage and births around the world since 1950, with no model. Find your own country, and play the years.

world-preset-trilemma = The trilemma
world-preset-faded = A link that faded
world-preset-later = Later marriage, fewer children
world-preset-time = Fertility since 1950

world-exercise-korea = South Korea's TFR was { $tfr_before } in { $year_before }. Draw its path up to { $year }.
    .why = It fell to { $tfr }. Meanwhile the mean age of mothers went from { $birth_age_before } to { $birth_age }, so part of the fall may be births put off, and not births forgone.
world-exercise-spain = From { $year_before } to { $year }, the share of Spain's births that were outside marriage went from { $bu_before } to { $bu }. Did its TFR rise too?
    .a = Yes, it rose
    .b = No, it fell
    .why = It went from { $tfr_before } to { $tfr }. More births outside marriage need not mean more births.

world-caveat-latest = A country's value for a year is its latest that is under five years old, or ten for the SMAM. Nothing is interpolated, and a dot's tip gives each value's own year.
world-caveat-estimates = The TFR and the age of mothers are UN estimates. They are modelled where births are not registered, and differ a little from national figures: Japan's TFR for 2015 is 1.42 here and 1.45 in Japan's own.
world-caveat-marriage = Marriage age and births outside marriage are by legal marriage, and known for about 50 countries, none in Africa. The age is women's mean at first marriage, but a median for Australia, New Zealand and the United States.
world-caveat-smam = The SMAM comes from censuses and surveys, which differ in whether cohabiting counts as married. A series can jump, so it is drawn as dots. It is not the same measure as the age at first marriage.

world-countries = Countries
    .help = Up to five. Search for one, or pick its dot.
world-year = Year
    .help = Each country has its latest value up to this year.
world-x = Across
    .help = What the horizontal axis shows.
world-y = Up
    .help = What the vertical axis shows.

# The attribute `inline` is for the middle of a sentence.
world-tfr = Children per woman (TFR)
    .inline = TFR
world-birth-age = Mean age of mothers
    .inline = age of mothers
world-bu = Births outside marriage
    .inline = share of births outside marriage
world-marriage-age = Women's age at first marriage
    .inline = marriage age
world-median-age = Median age at first marriage
    .inline = median marriage age
world-smam = Years single before marriage (SMAM)
    .inline = SMAM
world-time = Year
    .inline = year
world-none = no figure
world-none-chosen = choose a country

world-chart = { $y }, by { $x }
world-dots = Observed; a larger dot has more births, as of 2023
world-lines = Observed; large dots are at the year chosen
world-count =
    { $count ->
        [one] { $year }: 1 country
       *[other] { $year }: { $count } countries
    }
world-corner =
    Late marriage, and few
    births outside it
world-trail = Earlier years
world-others = Other countries
world-name-median = { $name } (median)
world-tip-value = { $what } { $value } ({ $year })
world-africa = Africa
world-asia = Asia
world-europe = Europe
world-latin-america = Latin America, Caribbean
world-northern-america = Northern America
world-oceania = Oceania
world-table = Latest values up to { $year }

world-both =
    { $count ->
        [one] For { $year }, 1 of { $all } countries has both values.
       *[other] For { $year }, { $count } of { $all } countries have both values.
    }
world-one =
    { $count ->
        [one] For { $year }, 1 of { $all } countries has a value.
       *[other] For { $year }, { $count } of { $all } countries have a value.
    }
world-trilemma =
    { $count ->
        [one] Of those, one had marriage at { $age } or later and under { $share } of births outside it, and its TFR was { $tfr }.
       *[other] Of those, { $count } had marriage at { $age } or later and under { $share } of births outside it, and none of them had a TFR above { $tfr }.
    }
world-trilemma-none = None had marriage at { $age } or later and under { $share } of births outside it.
world-trilemma-high = Wherever marriage was at { $age } or later and the TFR was { $tfr } or more, at least { $bu } of births were outside marriage.
world-rises = A higher { $x } went with a higher { $y } (correlation { $r }).
world-falls = A higher { $x } went with a lower { $y } (correlation { $r }).
world-unrelated = The { $x } said little about the { $y } (correlation { $r }).
world-then = In { $year } it was { $r }, over { $count } countries.
world-no-cause = A correlation is no proof of cause.
world-range = The { $what } ran from { $low } ({ $lowest }) to { $high } ({ $highest }).
world-lacks = { $name } has no { $measure } for { $year }.
world-offer = { $name }: show the { $y } by { $x }
world-two-years = Both axes were the year, so the TFR is drawn upwards.
world-formula-tfr = The birth rates of five-year age groups, summed
world-formula-age = The mean age of mothers, with each group at its middle age a
