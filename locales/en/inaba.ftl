## The figure `inaba`.

inaba = Marriage age and family size in Japan
    .intro = Where nearly all births are within marriage, children per woman is marriages per woman times children per marriage. A formula built on that says what a later wedding would cost.
    .held = Children per marriage at each wedding age are held fixed.

inaba-preset-1995 = 1995
inaba-preset-2000 = 2000
inaba-preset-2005 = 2005
inaba-preset-2010 = 2010
inaba-preset-2015 = 2015
inaba-preset-2020 = 2020
inaba-preset-table = What if only marriage changed?

inaba-exercise-which = Suppose only marriage had changed in Japan since { $year }: weddings at { $age } instead of { $age_before }, and { $pem } marrying instead of { $pem_before }. Which would cost more births?
    .a = The later weddings
    .b = The fewer weddings
    .why = The delay. The formula would go from { $tfr_before } to { $tfr }: { $by_delay } from later weddings, and { $by_never } from fewer of them. Japan's real TFR did not fall so far, in part because late marriages became more fertile.
inaba-exercise-early = How early would women have to marry for the formula's { $tfr_before } to reach replacement? Set the age so that it gives { $tfr }.
    .why = At about { $age }, where it would give { $tfr }. Each year of age is worth the same small fraction of a child, so it takes many of them.

inaba-caveat-scope = The formula counts no births outside marriage, and has no meaning past the age at which its line reaches zero.
inaba-caveat-gaps = The formula is an approximation. It is above the observed TFR up to 2005, by 11% in that year, and 12 to 13% below it in 2015 and 2020. The table gives each gap.

inaba-year = Japan in
    .help = Sets every slider to that year's values.
inaba-tab-years = Formula and fact
inaba-tab-map = Every mix
inaba-pfm = First marriages (PFM)
    .help = The share of weddings that are the bride's first.
inaba-by-delay = Change from the age
inaba-tfr = TFR by the formula
inaba-by-rest = From wives' fertility and remarriage
inaba-by-never = From never marrying
inaba-period-tfr = TFR that year
inaba-since-first = since { $year }
inaba-since-baseline = since the baseline

inaba-chart-line = By the formula, later means fewer
inaba-chart-flat = On a flat line, age makes no difference
inaba-chart-years = The formula beside what happened
inaba-years-about = Japan; the formula has each year's own marriage and line
inaba-chart-map = The formula, for every mix of the two
inaba-what-if = What-if: { $tfr }
inaba-tip = { $year }: { $tfr } by the formula, { $observed } observed

inaba-sentence = In Japan in { $year }, brides were { $age } on average, and { $pem } of women would marry at that year's rates. The formula gives { $tfr } children per woman; the observed TFR was { $observed }.
    .would = If { $pem } of women married, at a mean age of { $age }, the formula would give { $tfr } children per woman.
inaba-past-line = At this age the formula would give fewer than no children, so it has no meaning.
inaba-change =
    { $since ->
        [baseline] That moves the formula by { $whole } from the baseline, with { $by_age } from the age.
       *[first] That moves the formula by { $whole } from { $year }, with { $by_age } from the age.
    }

inaba-table-corners = From the start to now, on the line of the start (their table 2)
inaba-column-pem = TFR at PEM { $pem }
inaba-table-parts = The parts of the change
inaba-column-children = Children
inaba-part-age = Marriage age
inaba-part-never = Never marrying
inaba-part-rest = The line and PFM
inaba-part-age-first = Marriage age taken first, as the paper does
