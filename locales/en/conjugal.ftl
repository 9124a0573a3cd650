## The figure `conjugal`.

conjugal = Married, cohabiting or alone
    .intro = A group's birth rate is one thing, and what it adds to a country's fertility is another. That also depends on how many women are in it.
    .held = Each state's birth rates are held fixed.

conjugal-preset-england = England and Wales
conjugal-preset-quebec = Quebec
conjugal-preset-ontario = Ontario

conjugal-exercise-shift = Suppose { $shift } of wives cohabited instead, at the birth rates of cohabiting women. What would happen to the TFR?
    .a = It would fall
    .b = It would stay exactly the same
    .c = It would rise
    .why = Marriage would go from { $married_before } to { $married } and cohabitation from { $cohabiting_before } to { $cohabiting }, so the TFR would slip from { $tfr_before } to { $tfr }. That is arithmetic, not an effect of marriage: many couples marry because they want a child.
conjugal-caveat-pregnant = Laplante and Fostik imagine pairs of cohabiting women who have a child at the same age, one of whom marries while pregnant. Their fertility is the same, yet marriage gets the higher rate: it gains a birth and only a few months of exposure. So a state's rate is not what any woman would have if she moved to it, which is what the slider assumes.
conjugal-exercise-quebec = In Quebec, marriage gave { $married_before } children per woman in { $year_before }, and far fewer by { $year }. What happened to the TFR?
    .a = It fell by as much
    .b = It fell, but by less
    .c = It rose
    .why = It rose, from { $tfr_before } to { $tfr }. Marriage fell to { $married }, but cohabitation went from { $cohabiting_before } to { $cohabiting }.

conjugal-caveat-sums = The running sum of a state's own rates is not a family size that anyone reaches: nobody spends every fertile year in one state, and the few who are married very young are unusual.

conjugal-tab-contributions = Contributions
conjugal-tab-rates = Rates
conjugal-tab-states = States
conjugal-tab-canada = Canada
conjugal-population = Population
    .help = Quebec and Ontario have totals only, and some others only two states.
conjugal-year = Year
    .help = The year of the table.
conjugal-shift = Wives who cohabit instead
    .help = At every age. They take the birth rate of cohabiting women.
conjugal-lock-ages = It needs figures by age.
conjugal-lock-states = This table does not count cohabiting women apart.
conjugal-births = Canada's mothers count
    .help = How the own-children method counts a mother of several infants.
conjugal-births-unique = Once
conjugal-births-multiple = For each infant

conjugal-married = From the married
conjugal-cohabiting = From the cohabiting
conjugal-alone = From women alone
conjugal-others = From other women
conjugal-partial = Children per woman, at these ages only
conjugal-quebec = From the cohabiting, Quebec
conjugal-ontario = From the cohabiting, Ontario
conjugal-none-apart = not counted apart

place-quebec = Quebec
place-ontario = Ontario
# Each state as a label, and inside a sentence.
state-married = Married
    .inline = married
state-cohabiting = Cohabiting
    .inline = cohabiting
state-alone = Alone
    .inline = alone
state-unmarried = Unmarried
    .inline = unmarried

conjugal-bottom = { $state } (bottom)
conjugal-chart-states = How women live, by age
conjugal-chart-rates = The birth rate in each state
conjugal-axis-rates = Births per 1,000 women in that state
conjugal-chart-always = Summed: a family size nobody reaches
conjugal-axis-always = Children, if always in that state
conjugal-chart-adds = What each state adds, by age
conjugal-axis-adds = Births per 1,000 of all women
conjugal-chart-sums = Summed over these ages
conjugal-all = All
conjugal-canada-about = infants in censuses, as the paper prints them

conjugal-sentence = { $whom }: the TFR was { $tfr } children per woman.
    .would = { $whom }: if { $shift } of wives cohabited instead, the TFR would be { $tfr }.
conjugal-sentence-partial = { $whom }: ages { $ages } gave { $tfr } children per woman, which is less than the whole TFR.
    .would = { $whom }: if { $shift } of wives cohabited instead, ages { $ages } would give { $tfr } children per woman.
conjugal-parts = By how the mothers live: { $parts }.
conjugal-part = { $state } { $children }
conjugal-only-view = The paper draws its rates by age but prints no tables of them, so only the totals can be shown.
conjugal-compare = In { $year }, cohabiting women gave { $quebec } of Quebec's TFR, and { $ontario } of Ontario's.
conjugal-pregnant = Couples often marry once a child is on the way, which raises the rate of wives. It does not show that marrying causes births.
conjugal-unknown = Women or births of unknown status are left out.
conjugal-formula-sum = The states' contributions add up
conjugal-formula-part = A state's contribution, from its share of women (p) and its birth rate (f) in each age group of width Δa

conjugal-table = By state and age
conjugal-column-state = State and ages
conjugal-column-rate = Own birth rate
conjugal-column-contribution = Contribution
conjugal-table-unique = Table 2, unique births
conjugal-table-multiple = Table 2, multiple births
conjugal-column-province = Province and year
conjugal-source-canada = Quebec and Ontario: their table 2, from the 20% census samples
conjugal-misprint = For women alone in Quebec in 2006 the paper prints 0.032. Its total and its printed share both require 0.132, which is used here.
