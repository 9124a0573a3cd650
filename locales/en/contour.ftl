## The figure `contour`.

contour = The share of births within marriage
    .intro = It depends on how many women are married and how many children they have. Drag the point, or follow a population through the years.

contour-preset-a = Smith's panel a: ASFR 102
contour-preset-b = Smith's panel b: ASFR 115
contour-preset-england = England and Wales
contour-preset-japan = Japan

contour-exercise-half = The share of women married halves, from { $w_before } to { $w }. Births to all women and to each wife stay the same. What happens to the share of births within marriage?
    .why = It halves too, from { $bw_before } to { $bw }. To make up the total, the birth rate of unmarried women must go from { $ru_before } to { $ru }.
contour-exercise-target = Germany's TFR was { $tfr_before }. Raise the target to { $tfr } and leave marriage as it is. Where must the extra births come from?
    .why = All from outside marriage. The rate of unmarried women goes from { $ru_before } to { $ru }, and the share within marriage from { $bw_before } to { $bw }.

contour-caveat-currently = Smith calls W the proportion with first marriages, but his data, like these, are for women who are married now.

contour-population = Population
    .help = Whose years are drawn. The axes fit it.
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

contour-chart = Births within marriage, at an ASFR of { $asfr }

contour-sentence = With { $w } of women married and { $rw } births to every 1,000 of them, { $bw } of births are within marriage. The rest take { $ru } births per 1,000 unmarried women.
contour-beyond = With { $w } of women married and { $rw } births to every 1,000 of them, the married alone have { $married } births per 1,000 women. That is more than the { $asfr } that there are, so the point is impossible.
contour-formula = The birth rate of unmarried women that this implies
