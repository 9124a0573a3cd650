## The figure `coale`.

coale = Coale's indices, classic and improved
    .intro = Three numbers compare a population's births with those of one of the most fertile on record, and a fourth says how much of it is married. Only the classic ones move with age structure.
    .held = Every rate is held fixed, so the improved indices cannot move.

coale-preset-germany = Germany
coale-preset-china = China, 1990 to 2000
coale-preset-china-1980s = China, 1982 to 1990
coale-preset-taiwan = Taiwan
coale-preset-europe = Europe's transition
coale-preset-world = The world

coale-exercise-tilt = Suppose Germany had many more young women, and nobody's behaviour changed. Which indices would move?
    .a = Only the classic ones
    .b = Only the improved ones
    .c = Both
    .why = Im would go from { $im_before } to { $im }, because few young women are married, while Im* would stay at { $im_star }.
coale-exercise-china = China's If* was { $if_star_end_before } in { $year_before }. By { $year } it had fallen. Was that mainly because of less marriage, or fewer births within it?
    .a = Less marriage
    .b = Fewer births within marriage
    .why = Ig* went from { $ig_star_before } to { $ig_star }, but Im* only from { $im_star_before } to { $im_star }.

coale-caveat-tilt = A tilt of t multiplies the women at each age by exp(t) for every ten years of age.

coale-tab-indices = Classic and improved
coale-tab-change = Change over time
coale-tab-world = Many countries
coale-population = Population
    .help = For China only the improved indices are known.
coale-year = Year
    .help = The year of the indices.
coale-base = Change since
    .help = The year that the change is measured from.
coale-tilt = Tilt the age structure
    .help = Below zero there are more young women, and above zero more older ones. No rate changes.
coale-lock-tilt = The numbers of women by age are not known.
place-china = China

coale-if = Fertility, classic (If)
coale-if-star = Fertility, improved (If*)
coale-all-women = All women (If)
coale-bar-ig = Married (Ig)
coale-ig = Wives' fertility (Ig)
coale-bar-ih = Unmarried (Ih)
coale-ih = Others' fertility (Ih)
coale-im = Marriage (Im)
coale-ig-star = Wives' fertility (Ig*)
coale-ih-star = Others' fertility (Ih*)
coale-im-star = Marriage (Im*)
coale-start = Fertility at the start (If*)
coale-end = Fertility at the end (If*)
coale-none-women = needs women by age

coale-chart-four = The four indices
coale-axis-index = 1 is Hutterite wives' fertility; for Im, all married
coale-assumed-none =
    assumed
    0
coale-classic = Classic (left)
coale-improved = Improved (right)
coale-chart-structure = The age structure
coale-axis-structure = Share of the women, per year of age
coale-chart-plane = On each grey line, Ig* × Im* is the same
coale-axis-ig-star = Fertility of the married (Ig*)
coale-if-star-of = If* { $index }
coale-chart-split = The change in If* since { $base }
coale-axis-if-star = Fertility (If*)
coale-cross = Cross term
    .inline = their joint change
coale-part-ig = Wives' fertility
    .inline = wives' fertility
coale-part-ih = Others' fertility
    .inline = unmarried women's
coale-part-im = Share married
    .inline = the share married

coale-sentence = { $whom }: with every age weighted alike, women had { $share } of the births that Hutterite wives would have.
coale-change = { $whom }: If* went from { $start } in { $from } to { $end } in { $to }.
coale-one-year = { $whom }: If* was { $index }. A change needs two different years.
coale-parts = The change of { $whole } is { $parts }.
coale-part = { $size } from { $cause }
coale-years-left-out =
    { $count ->
        [one] One year lacks some of these ages, and is not drawn.
       *[other] { $count } years lack some of these ages, and are not drawn.
    }
coale-china-story = Wives' fertility fell in both decades. Marriage rose in the 1980s, after a new marriage law, and fell in the 1990s.
coale-agrees = The classic index agrees.
    .would = With this age structure, the classic index would agree.
coale-differs = The classic index was { $classic }, because it also reflects how many women there were of each age.
    .would = With this age structure, the classic index would be { $classic }.
coale-china-note = China's indices are as published. The paper puts the fall in wives' fertility down to family planning, and the rise in marriage from 1982 to 1990 to a new marriage law and rural reform, which loosened control over the age at marriage. Its text misprints 0.09808 as 0.09802 and 0.08032 as 0.8032.
coale-formula-identity = The identity, here with the improved indices
coale-formula-if = With n women and the Hutterite rate F at each age; the improved indices set n to 1
coale-table = Improved indices: { $whom }
coale-column-change = Change
coale-column-exact = By Das Gupta's rule

## A second population.

coale-improved-only = improved indices, which age structure cannot move
coale-other = { $whom }: If* was { $overall }, Ig* { $marital } and Im* { $married }.
coale-other-lacks = { $name } has no figures at these ages in that year, so it is not drawn.
coale-other-ages = The two do not cover the same ages, so their indices are not strictly comparable.
coale-other-printed = China's indices are as published, and cannot be cut to the other's ages.
coale-other-all-marital = The figures for { $name } count every birth as within marriage. That is an assumption, not a finding.

## Many countries.

coale-set = Which countries
    .help = The two count marriage differently, so they never share a chart.
coale-set-world = The world, each at its latest year
coale-set-europe = Europe, from 1831
coale-until = Year
    .help = Each country is at its latest census up to this year.
coale-unions = In a union (Im*)
coale-chart-world = On each grey line, fertility (If*) is the same
coale-chart-europe = On each grey line, births in marriage (Ig × Im) are the same
coale-axis-unions = Married or cohabiting (Im*)
coale-upper-bound = Fertility in unions, at most (Ig*)
coale-axis-ig = Fertility of the married (Ig)
coale-world-latest = each country at its latest year
coale-europe-classic = classic indices, by legal marriage
coale-world-row = { $whom }: If* { $overall }, Ig* at most { $marital }, Im* { $married }
coale-europe-row = { $whom }: If { $overall }, Ig { $marital }, Im { $married }
coale-world-sentence = Each of { $count } countries is drawn at its own latest year. Two on one grey line had the same fertility, one with more women in unions and the other with more births in each.
coale-world-warning = Cohabiting counts as marriage here, and every birth is counted to a woman in a union, so Ig* is an upper bound.
coale-world-note = The years are those on which the UN's series of unions appears to rest, since it is a straight line between them. This Im* includes cohabiting, so it cannot go into Smith's identity with a legal share of births within marriage.
coale-europe-sentence =
    { $count ->
        [one] One country has a recent census by { $year }.
       *[other] { $count } countries have a recent census by { $year }.
    }
coale-europe-note = These are national totals, within the borders of the time. A census counts as recent for { $years } years.
coale-no-census = { $name } has no recent census by { $year }.
coale-low-within = { $name }, { $year }: births were held down more by low fertility within marriage (Ig { $marital }) than by not marrying (Im { $married }).
coale-low-marriage = { $name }, { $year }: births were held down more by not marrying (Im { $married }) than by low fertility within marriage (Ig { $marital }).
coale-table-countries = Indices by country
coale-formula-world = With every birth counted to a woman in a union, and every age weighted alike
coale-formula-europe = The grey lines are the first term alone
