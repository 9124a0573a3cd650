## What several figures share.

question-start = Start here
question-outside = Why are more children born outside marriage?
question-delay = What does late marriage cost in births?
question-course = When, and how often, do women marry?
question-measure = How do we measure it?

param-age = Mean age at marriage
    .help = How old brides are, on average.
param-first-age = Mean age at first marriage
    .help = How old brides are, on average.
param-pem = Women who ever marry (PEM)
    .help = The share who marry at least once.
param-asfr = Birth rate, all women (ASFR)
    .help = Held fixed across the whole map.
param-rw = Birth rate if married (rw)
    .help = Births in a year to every 1,000 married women.
param-alpha = Height of the line (alpha)
    .help = A marriage begun at age x has alpha + beta x children.
param-beta = Slope of the line (beta)
    .help = The change in children for each year that the wedding is later.
param-level = Level of fertility (M)
    .help = 1 is the level of natural fertility. It starts at the population's fit.
param-control = Birth control (m)
    .help = 0 is none; the higher, the sooner couples stop. It starts at the population's fit.
param-life = Life table
    .help = How many girls live to each age.
param-compare = Compare with
    .help = A second population, on the same axes.
param-compare-year = Its year
    .help = The year of the second population.
param-palette = Colours
    .help = The blues also work in grey and for colour-blind readers.
palette-blue = Shades of blue
palette-smith = Smith's four colours

value-tfr = Children per woman (TFR)
value-bw = Births within marriage (bw)
value-bu = Births outside marriage (bu)
value-nrr = Daughters (NRR)
value-r = Growth (r)

axis-age = Age
axis-tfr = Children per woman
axis-w = Women married (W)
axis-rw = Births per 1,000 married women (rw)
axis-asfr = Births per 1,000 women (ASFR)
axis-share-of-women = Share of women

column-year = Year
column-ages = Ages
column-part = Part
column-share = Share
column-mean-age = Mean age
column-w = Married (W)
column-rw = Rate if married (rw)
column-ru = Rate if not (ru)
column-asfr = Rate, all women (ASFR)

row-observed = All observed.
row-derived = Derived: { $names }.
row-rounding = Rounding decides the answer.
row-disagrees = The columns disagree by { $gap }.

# $code is the country's ISO 3166 code, and $name its English name. Another language lists its own names
# as variants: `[DEU] Alemania`.
country-name =
    { $code ->
       *[other] { $name }
    }
column-country = Country
see-tempo = A third answer: later need not mean fewer

year-undated = undated
place-and-year = { $place }, { $year }
place-and-ages = { $place }, ages { $ages }
ages-under = Under { $end }
ages-none = none
ages-covered = Sums over age cover ages { $ages }.
ages-left-out = Ages { $ages } are left out, for want of figures.
named-value = { $name }: { $value }
model = Model
replacement = Replacement
replacement-level = Replacement: { $tfr }
tfr-of = TFR { $tfr }
tfr-under = TFR under { $high }
tfr-between = { $low }–{ $high }
tfr-over = { $low } or more
waterfall-no-change = No change
all-marital = This table counts every birth as within marriage. That is an assumption, not a finding.

## Smith's map of births within marriage.

map-band-0 =
    Under 50% of births
    within marriage
map-band-50 = 50–75%
map-band-75 = 75–90%
map-band-90 = 90–100%
map-beyond =
    Impossible:
    over 100%
map-point-impossible = Impossible
map-none-beyond = beyond the frontier
map-tip = { $name }, { $year }: { $bw } of births within marriage (W { $w }, rw { $rw }, ASFR { $asfr })
map-axis-relative = Wives' birth rate over all women's (rw / ASFR)
map-too-high = Impossible: over one birth a year
map-key =
    { $years ->
        [one] { $name }: { $drawn } of 1 year
       *[other] { $name }: { $drawn } of { $years } years
    }
map-left-out =
    { $count ->
        [one] One year is left out: its birth rate was too far from this map's for the bands to be true of it.
       *[other] { $count } years are left out: their birth rates were too far from this map's for the bands to be true of them.
    }
map-formula = The share of births within marriage, which cannot be above 1
map-caveat = The map's bands are for one fixed ASFR, and each year had its own. A year is drawn only while it is within the frontier and the bands read within 5 points of its true bw.

## Inaba and Konishi's figures for Japan.

japan-formula = Marriages per woman times children per marriage, which has no meaning below zero
japan-table = Japan: Inaba and Konishi's table 1
japan-column-formula = TFR by the formula
japan-column-printed = TFR as printed
japan-column-observed = Period TFR, observed
japan-column-gap = Formula against observed
japan-misprint = The printed TFR does not follow from its row
japan-key-formula = Formula
japan-key-observed = Japan, observed
japan-tip = Japan, { $year }: weddings at { $age }, and an observed TFR of { $observed }
japan-really = This is not what happened. Japan married like this in { $year }, and its TFR was { $observed }.
