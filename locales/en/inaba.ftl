## The figure `inaba`.

inaba = Marriage age and family size in Japan
    .intro = Where nearly all births are within marriage, children per woman is marriages per woman times children per marriage. A later wedding means fewer.

inaba-preset-1995 = 1995
inaba-preset-2000 = 2000
inaba-preset-2005 = 2005
inaba-preset-2010 = 2010
inaba-preset-2015 = 2015
inaba-preset-2020 = 2020
inaba-preset-table = Table 2: only marriage changes

inaba-exercise-which = In Japan the mean age at marriage rose from { $age_before } to { $age }, and the share ever marrying fell from { $pem_before } to { $pem }. Which cost more births?
    .why = The delay. The TFR goes from { $tfr_before } to { $tfr }: { $by_delay } from later weddings, and { $by_never } from fewer of them.
inaba-exercise-early = How early would women have to marry for this TFR of { $tfr_before } to reach replacement?
    .why = At about { $age }, where the formula gives { $tfr }. Each year of age is worth the same small fraction of a child, so it takes many of them.

inaba-caveat-scope = The formula counts no births outside marriage, and has no meaning past the age at which its line reaches zero.
inaba-caveat-gaps = It is close to the period TFR up to 2010 and well below it in 2015 and 2020; the table gives each gap.
inaba-caveat-map = The map is drawn for the present line and PFM. Each of Japan's years had its own, so its TFR can differ from the band under it.

inaba-year = Japan in
    .help = Sets every slider to that year's values.
inaba-pfm = First marriages (PFM)
    .help = The share of weddings that are the bride's first.
inaba-by-delay = Change from the age
inaba-by-never = From never marrying
inaba-period-tfr = Observed that year

inaba-chart-line = Later marriage, fewer children
inaba-chart-map = Every mix of the two, and Japan's path
inaba-observed = Observed in { $year }: { $tfr }
inaba-tip = { $year }: TFR { $tfr } by its own line, { $observed } observed

inaba-sentence =
    { $level ->
        [enough] If { $pem } of women marry, at a mean age of { $age }, there are { $tfr } children per woman, enough for replacement.
       *[below] If { $pem } of women marry, at a mean age of { $age }, there are { $tfr } children per woman, which is below replacement.
    }
inaba-share = Marriage age accounts for { $share } of the change from the baseline.
inaba-rest = Apart from that, the fertility of marriages and the share of remarriages change it from the baseline by { $change }.

inaba-table-corners = From the baseline to now, on the baseline's line (their table 2)
inaba-column-pem = TFR at PEM { $pem }
inaba-table-parts = The parts of the change
inaba-column-children = Children
inaba-part-age = Marriage age
inaba-part-never = Never marrying
inaba-part-rest = The line and PFM
inaba-part-age-first = Marriage age taken first, as the paper does
