## The figure `marity`.

marity = What second marriages add
    .intro = Marity counts the marriages that a woman enters. The fewer and the later second marriages are, the less they add.
    .held = Children per marriage at each wedding age are held fixed.

marity-preset-2015 = Japan's line of 2015
marity-preset-1995 = Japan's line of 1995
marity-preset-none = No remarriage

marity-exercise-double = Suppose the share who marry again doubled, from { $remarry_before } to { $remarry }. What would the TFR become?
    .why = It would go only from { $tfr_before } to { $tfr }. A second marriage begins late, so it has few children.
marity-exercise-earlier = Suppose first weddings came forward from { $age_before } to { $age }. How would the gain compare with all the children of second marriages?
    .a = It would be far less
    .b = It would be about as much
    .c = It would be far more
    .why = First marriages would go from { $first_before } to { $first } children per woman, and all second marriages give { $second }.

marity-caveat-example = The line is Japan's for 2015, and the PEM is the one projected for women born in 2005. The ages and the share who marry again are an example: the paper's own values for 2019 are missing from its available text.
marity-caveat-line = Both marriages share one line, whatever children the first one had.

marity-remarry = Of those, marry again
    .help = The share of first marriages that a second follows.
marity-age2 = Mean age at second marriage
    .help = How old those brides are, on average.
marity-first = From first marriages
marity-second = From second marriages
marity-about = an example

marity-chart-funnel = How many get that far
marity-all = All women
marity-once = Marry once or more
marity-twice = Marry twice
marity-chart-areas = Each area is what it adds to the TFR
marity-axis-marriages = Marriages per woman
marity-axis-children = Children per marriage (ATMF)
marity-stage-first = First
marity-stage-second = Second
marity-area =
    { $name }:
    { $children }

marity-sentence = First marriages would give { $first } children per woman. The { $twice } of women who married a second time would add { $second }, for a TFR of { $tfr }.
marity-past-line = At one of these ages the line would give fewer than no children, so the formula has no meaning.
marity-unrealistic = Here second brides are no older than first ones, which is unrealistic.
marity-formula = Each marriage's share of women times its children

marity-table = Marity progression
marity-column-marriage = Marriage
marity-column-ratio = Progression ratio
marity-column-reached = Women who reach it
marity-column-each = Children per marriage
marity-column-births = Children per woman
