## The figure `postponement`.

postponement = Malthus's remedy: marry later
    .intro = Without any birth control, how far can later marriage alone slow the growth of a population?

postponement-preset-bolivia = Bolivia 1950
postponement-preset-bolivia-late = Bolivia, marrying late
postponement-preset-turkey = Turkey 1945
postponement-preset-turkey-late = Turkey, marrying late

postponement-exercise-stop = Bolivia's women married at { $sma_before }, and its population grew by { $r_before }. Would marriage at { $sma }, as Malthus advised, stop the growth?
    .why = No: it slows to { $r }. Daughters per woman fall from { $nrr_before } to { $nrr }, and a generation lengthens from { $mean_age_before } to { $mean_age }.
postponement-exercise-ages = Delay Turkey's weddings from { $sma_before } to { $sma }. Do birth rates fall at every age?
    .why = No. They rise a little at the older ages, because recent marriages are more fertile. That makes up for only a small part: the TFR goes from { $tfr_before } to { $tfr }.

postponement-caveat-scope = Nobody uses birth control, divorces, is widowed or has a child outside marriage. Of Leasure's patterns only Bolivia 1950 and Turkey 1945 are observed.
postponement-caveat-stable = The birth and death rates are those of the stable population that these rates would lead to.

postponement-tab-pattern = Marriage and births
postponement-tab-growth = Growth
postponement-tab-rates = The rates behind it
postponement-pattern = Marriage pattern
    .help = Sets the shape and both sliders.
postponement-age = Mean age at marriage
    .help = Mixes the pattern with the next earlier or later one.
postponement-rates = Birth rates of wives
    .help = By age and by duration of marriage.
pattern-bolivia = Bolivia 1950
pattern-bolivia-late = Bolivia, late
pattern-turkey = Turkey 1945
pattern-turkey-middle = Turkey, middle
pattern-turkey-late = Turkey, late

postponement-sma = Marriage age (SMA)
postponement-mean-age = Age of mothers
postponement-cbr = Birth rate (CBR)
postponement-cdr = Death rate (CDR)
postponement-lotka = Lotka's exact growth
postponement-none-deaths = needs deaths up to old age

postponement-chart-weddings = When women marry
postponement-axis-wedding = Age at marriage
postponement-axis-marrying = Women who marry at that age
postponement-chart-births = The births that follow
postponement-chart-rates = At any age, newer marriages have more births
postponement-wed-at = Wed at { $age }
postponement-chart-growth = Later marriage slows growth
postponement-axis-r = Growth a year (r)
postponement-printed = As printed in his table 2
postponement-chart-split = Why growth changed
postponement-baseline = Baseline
postponement-part-nrr = Number of daughters
postponement-part-generation = Length of generation
postponement-now = Now

postponement-sentence =
    { $trend ->
        [shrinks] If { $pem } of women marry, at a mean age of { $age }, there are { $tfr } children per woman, and the population shrinks by { $growth }.
       *[grows] If { $pem } of women marry, at a mean age of { $age }, there are { $tfr } children per woman, and the population grows by { $growth }.
    }
postponement-formula-tfr = Births at each age sum the rate at each duration over the women who married that long ago
postponement-formula-r = Growth, with the mean age of mothers (A) as the length of a generation

postponement-table = Leasure's table 2
postponement-column-pattern = Pattern
postponement-as-printed = { $name }, as printed
postponement-published = Published
postponement-column-marrying = Marry at the start
postponement-table-rates = Births per 1,000 wives by age: { $name }
postponement-column-duration = Years married
