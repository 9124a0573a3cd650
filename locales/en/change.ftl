## The figure `change`.

change = What changed between two years
    .intro = Births moved outside marriage in the second demographic transition. Was it because fewer women married, wives had fewer children, or other women had more?

change-preset-germany = Germany
change-preset-england = England and Wales
change-preset-japan = Japan: Smith's table 1
change-preset-taiwan = Taiwan's fall in births

change-exercise-germany = Between { $from } and { $to }, German births moved outside marriage. Which change accounts for most of that?
    .a = Unmarried women had more children
    .b = Fewer women were married
    .c = Wives had fewer children
    .why = Of a rise of { $change }, fewer women being married accounts for { $by_w }, and unmarried women having more children for { $by_ru }. The rising birth rate of wives pulled the other way, by { $by_rw }.
change-exercise-america = Between { $from } and { $to }, American births moved outside marriage. What accounts for that?
    .a = Almost only that fewer women were married
    .b = Almost only that unmarried women had more children
    .c = Both, about equally
    .why = Without teenagers, whom the table lacks, the rise was { $change }. Fewer women being married gave { $by_w }, but unmarried women having more children gave nearly as much, { $by_ru }. The birth rate of wives and the age structure pulled the other way.

change-caveat-remainder = Das Gupta's split is exact. Smith's first-order terms suit small changes, and leave a remainder that grows with the change.

change-tab-share = Births outside marriage
change-tab-rate = Births per 1,000 women
change-population = Population
    .help = Whose change is split.
change-from = From
    .help = The earlier year.
change-to = To
    .help = The later year.
change-ages = Ages, second chart
    .help = One age group, or all of them taken as one.
change-all-ages = All together

change-change = Change in births outside marriage
change-rate-change = Change in births to all women
change-by-w = From women married (W)
change-by-rw = From their birth rate (rw)
change-by-ru = From the rate if unmarried (ru)
change-by-age = From the age structure
change-none-women = unknown
change-whom = { $place }, { $from } to { $to }

change-chart-exact = Ages { $ages }: the exact split
change-chart-terms = Ages { $ages }: Smith's first-order terms
change-chart-steps = Ages { $ages }: each year against the one before
change-axis-rate = Births per 1,000 women of these ages
change-axis-mean-rate = Births per 1,000 women, each age weighted alike
change-axis-terms = Change in births outside marriage (bu)
change-axis-relative = Relative change
change-part-age = Age structure
change-part-w = Women married
change-part-rw = Rate if married
change-part-ru = Rate if not
change-part-asfr = Rate of all
change-part-remainder = Left over
change-in-all = In all
change-tip-step = { $year }: ASFR { $change }
change-column-split = Das Gupta's split

change-sentence =
    { $measure ->
        [rate] { $place }, ages { $ages }: births per 1,000 women went from { $start } in { $from } to { $end } in { $to }.
       *[share] { $place }, ages { $ages }: the share of births outside marriage went from { $start } in { $from } to { $end } in { $to }.
    }
change-one-year =
    { $measure ->
        [rate] { $place }, ages { $ages }: there were { $start } births per 1,000 women. A change needs two different years.
       *[share] { $place }, ages { $ages }: the share of births outside marriage was { $start }. A change needs two different years.
    }
change-largest =
    { $cause ->
        [age] The largest part, { $size }, came from the age structure.
        [w] The largest part, { $size }, came from the share of women married.
        [rw] The largest part, { $size }, came from the birth rate of the married.
       *[ru] The largest part, { $size }, came from the birth rate of the unmarried.
    }
change-no-women = The age structure is unknown, so every age is weighted alike.
change-no-share = This table assumes that every birth is within marriage, so it has no share to split. The charts show births per 1,000 women instead.
change-formula-share = Births outside marriage, with n women in each age group
change-formula-rate = Births per 1,000 women. Over ages 15-44 this is the general fertility rate (GFR), and the same identity holds
change-formula-terms = Smith's first-order terms for the share within marriage, and what is left over (ε)
