## The figure `coale`.

coale = Coale's indices, classic and improved
    .intro = Four numbers compare a population with one of the most fertile on record. Only the classic ones move with age structure.

coale-preset-germany = Germany
coale-preset-china = China: table 2
coale-preset-taiwan = Taiwan

coale-exercise-tilt = Give Germany many more young women, and change nobody's behaviour. Which indices move?
    .why = Only the classic ones. Im goes from { $im_before } to { $im }, because few young women are married, while Im* stays at { $im_star }.
coale-exercise-china = China's If* was { $if_star_before } in { $year_before }. Move on to { $year }. Did it fall because of less marriage, or fewer births within it?
    .why = Fewer births within it. Ig* went from { $ig_star_before } to { $ig_star }, but Im* only from { $im_star_before } to { $im_star }.

coale-caveat-tilt = A tilt of t multiplies the women at each age by exp(t) for every ten years of age.

coale-tab-indices = Classic and improved
coale-tab-change = Change over time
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
coale-ig = Married (Ig)
coale-ih = Unmarried (Ih)
coale-im = Marriage (Im)
coale-ig-star = Married (Ig*)
coale-ih-star = Unmarried (Ih*)
coale-im-star = Marriage (Im*)
coale-none-women = needs women by age

coale-chart-four = The four indices
coale-axis-index = Index: 1 is the Hutterite standard
coale-classic = Classic (left)
coale-improved = Improved (right)
coale-chart-structure = The age structure
coale-axis-structure = Share of the women, per year of age
coale-chart-plane = Lines of equal fertility, at this year's Ih*
coale-axis-ig-star = Fertility of the married (Ig*)
coale-if-star-of = If* { $index }
coale-chart-split = The change in If* since { $base }
coale-axis-if-star = Fertility (If*)
coale-cross = Cross term

coale-sentence = { $place } in { $year }: women have { $share } of the births that Hutterite wives would.
coale-sentence-undated = { $place }: women have { $share } of the births that Hutterite wives would.
coale-change = The change since { $base } is { $whole }: { $marital } from the fertility of the married, and { $married } from marriage.
coale-agrees = With this age structure, the classic index agrees.
coale-differs = The classic index says { $classic }, because it also reflects how many women there are of each age.
coale-shared-ages = The change is split over the ages that both years have: { $ages }.
coale-china-note = China's indices are as published, with no births outside marriage. The paper's text misprints 0.09808 as 0.09802 and 0.08032 as 0.8032.
coale-formula-identity = The identity, here with the improved indices
coale-formula-if = With n women and the Hutterite rate F at each age; the improved indices set n to 1
coale-table = Improved indices
coale-column-change = Change
coale-column-exact = By Das Gupta's rule
