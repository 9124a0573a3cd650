## The figure `consistency`.

consistency = Do the sources agree?
    .intro = The share of births within marriage can be counted, or calculated from three other statistics. If the two differ, the sources define something differently, or one has an error.
    .held = The other three columns are held fixed.

consistency-preset-england = England and Wales
consistency-preset-germany = Germany
consistency-preset-matched = Germany, ages matched

consistency-exercise-germany = Germany's points miss the diagonal by up to { $max_gap_before }. One source counts mothers half a year younger than the other. Which way must the ages of the ASFR move?
    .a = Younger
    .b = Older
    .why = R² would rise from { $r2_before } to { $r2 }, and the largest gap would fall to { $max_gap }. Most of the misfit is a matter of definition, and neither source is wrong.
consistency-exercise-england = England and Wales agrees to within { $max_gap_before }. How large would the largest gap be after an error of half a year in age?
    .why = It would grow to { $max_gap }. Birth rates change so fast with age that half a year is a large error.

consistency-caveat-identity = The relation is an identity, so a misfit says nothing about behaviour: it measures disagreement between sources. A row with a derived column would fit by construction, and stays out.
consistency-caveat-shift = A shift is an estimate, made by interpolating between age groups.

consistency-population = Population
    .help = It needs W, rw, ASFR and bw, each measured separately.
consistency-year = Year
    .help = All years together, or one alone.
consistency-all-years = All years
consistency-every-year = { $place }, all years
consistency-colour = Mark by
    .help = What the symbols tell apart.
consistency-shift = Shift the ages of the ASFR
    .help = Estimates the ASFR of groups that much older or younger, to test whether the sources mean the same ages.
consistency-r2 = Agreement (R²)
consistency-max-gap = Largest gap
consistency-none-flat = the shares do not vary

consistency-chart-scatter = Counted against calculated
consistency-axis-calculated = Calculated: W × rw / ASFR
consistency-axis-counted = Births within marriage, counted (bw)
consistency-diagonal = Perfect agreement
consistency-chart-gaps = The gaps, by age
consistency-axis-age = Age of women
consistency-axis-gap = Calculated minus counted
consistency-run = { $first } to { $last }
consistency-tip = { $year }, ages { $ages }: { $counted } counted, { $calculated } calculated

consistency-sentence = { $whom }: the counted and the calculated share differ by at most { $gap }.
    .would = { $whom }: with the ages of the ASFR shifted, the two would differ by at most { $gap }.
consistency-agree = The sources agree.
consistency-disagree = The sources disagree: check whether they mean the same ages.
consistency-formula = The row that fits worst
consistency-column-row = Year and ages
consistency-column-counted = bw, counted
consistency-column-calculated = bw, calculated
