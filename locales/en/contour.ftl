## The figure `contour`.

contour = The share of births within marriage
    .intro = It depends on how many women are married and how many children they have. Drag the point, or follow a population through the years.
    .held = Whatever you have not moved is held fixed.

contour-preset-a = Smith's bands: ASFR 102
contour-preset-b = Smith's bands: ASFR 115
contour-preset-england = England and Wales
contour-preset-japan = Japan
contour-preset-compare = The United States beside Japan

contour-exercise-half = Suppose the share of women married halved, from { $w_before } to { $w }, while births to all women and to each wife stayed the same. What share of births would be within marriage?
    .why = It would halve too, from { $bw_before } to { $bw }. To make up the total, the birth rate of unmarried women would have to go from { $ru_before } to { $ru }.
contour-exercise-target = Germany's TFR was { $tfr_before } in { $year }. Raise the target to { $tfr }, and hold marriage and wives' birth rates as they were. Where would the extra births have to come from?
    .a = All from within marriage
    .b = From both, in the same shares as before
    .c = All from outside marriage
    .why = All from outside marriage. At ages { $ages } the rate of unmarried women would go from { $ru_before } to { $ru }, and the share within marriage from { $bw_before } to { $bw }.

contour-caveat-currently = Smith calls W the proportion with first marriages, but his data, like these, are for women who are married now.

contour-population = Population
    .help = Whose years are drawn. The axes fit it.
contour-tab-map = Smith's map
contour-tab-relative = Every year
contour-trail = Years on the chart
    .help = Smith's own series for Black and White women could not be found, so his panels have no trail.
contour-trail-years = Drawn
contour-trail-none = None
contour-ages = Ages
    .help = The age group of the women.
contour-year = Year
    .help = Puts the point and the ASFR at that year's values.
contour-w = Women married (W)
    .help = The share of the age group who are married.
contour-tfr = Target children per woman (TFR)
    .help = Sets the ASFR, by scaling the year's rates at every age alike.
contour-no-tfr = This year lacks some ages, so it has no TFR to scale.
contour-ru = Birth rate if unmarried (ru)

contour-chart = Births within marriage
contour-bands-map = Bands for an ASFR of { $asfr }
contour-bands-relative = Bands exact for any ASFR
contour-bands-and-dots = { $bands }; dots from each year's table

contour-sentence = { $whom }: { $w } of women were married, with { $rw } births per 1,000, so { $bw } of births were within marriage. Unmarried women had { $ru } per 1,000.
    .would = If { $w } of women were married, with { $rw } births per 1,000, { $bw } of births would be within marriage. The rest would take { $ru } per 1,000 unmarried women.
contour-assumed = { $whom }: wives had { $rw } births per 1,000. The table takes { $w } of women to be married, and every birth to be theirs.
    .would = If { $w } of women were married, with { $rw } births per 1,000, { $bw } of births would be within marriage. The rest would take { $ru } per 1,000 unmarried women.
contour-too-high = If { $w } of women were married, with { $rw } births per 1,000, the unmarried would need { $ru } per 1,000. No group of women has over 1,000 a year, so the point is impossible.
contour-beyond = If { $w } of women were married, with { $rw } births per 1,000, wives alone would have { $married } births per 1,000 women. That is more than the { $asfr } that there are, so the point is impossible.
contour-other = { $whom }: { $w } were married, with { $rw } births per 1,000, and { $bw } of births were within marriage.
contour-other-assumed = { $whom }: wives had { $rw } births per 1,000. Its table takes { $w } to be married, and every birth to be theirs.
contour-other-lacks = { $name }: the table has no such age group, so it is not drawn.
contour-see-relative = “Every year” shows them all.
contour-left-out =
    { $count ->
        [one] One year is left out, because its columns disagree with each other.
       *[other] { $count } years are left out, because their columns disagree with each other.
    }
contour-formula = The birth rate of unmarried women that this implies
